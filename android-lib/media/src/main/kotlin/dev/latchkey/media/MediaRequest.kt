package dev.latchkey.media

import dev.latchkey.media.internal.Plan
import dev.latchkey.media.internal.Plan.Kind

/** A job with media or files. Each asks for the least that this device needs, which is often nothing. */
public class MediaRequest private constructor(internal val plan: Plan) {
    override fun toString(): String = "MediaRequest(${plan.kind})"

    /** The jobs. */
    public companion object {
        /** Takes a photo with the camera app. `CAMERA` is asked for only if the app declares it. */
        @JvmStatic
        @JvmOverloads
        public fun takePhoto(toGallery: Boolean = false): MediaRequest =
            MediaRequest(Plan(Kind.TakePhoto, if (toGallery) Place.Pictures else Place.Private))

        /** As [takePhoto], for a video. */
        @JvmStatic
        @JvmOverloads
        public fun recordVideo(toGallery: Boolean = false): MediaRequest =
            MediaRequest(Plan(Kind.RecordVideo, if (toGallery) Place.Movies else Place.Private))

        /** Picks up to [max] photos, with the system's photo picker or what stands in for it. */
        @JvmStatic
        @JvmOverloads
        public fun pickPhotos(max: Int = 1): MediaRequest = pick(Kind.PickVisual, listOf("image/*"), max)

        /** As [pickPhotos], for videos. */
        @JvmStatic
        @JvmOverloads
        public fun pickVideos(max: Int = 1): MediaRequest = pick(Kind.PickVisual, listOf("video/*"), max)

        /** As [pickPhotos], for both. */
        @JvmStatic
        @JvmOverloads
        public fun pickPhotosAndVideos(max: Int = 1): MediaRequest = pick(Kind.PickVisual, emptyList(), max)

        /** Picks up to [max] documents of these MIME [types], or with none, of any. */
        @JvmStatic
        @JvmOverloads
        public fun pickDocuments(types: List<String> = emptyList(), max: Int = 1): MediaRequest {
            types.forEach { require('/' in it) { "\"$it\" is not a MIME type. Pass one such as \"application/pdf\"." } }
            return pick(Kind.PickDocuments, types.toList(), max)
        }

        /** Picks a folder, to read and write. The result has its tree URI. */
        @JvmStatic
        public fun pickFolder(): MediaRequest = MediaRequest(Plan(Kind.PickFolder))

        /**
         * Copies [source] to a new file, and overwrites nothing. Up to API 28, a public folder needs
         * `WRITE_EXTERNAL_STORAGE` in the manifest.
         *
         * @param folder one folder within the place, such as an album. [Place.UserChoice] has no use for it.
         */
        @JvmStatic
        @JvmOverloads
        public fun save(source: MediaSource, to: Place, folder: String? = null): MediaRequest =
            MediaRequest(Plan(Kind.Save, to, folder, sources = listOf(source)))

        /** Offers [sources] to other apps, read-only. */
        @JvmStatic
        public fun share(vararg sources: MediaSource): MediaRequest {
            require(sources.isNotEmpty()) { "There is nothing to share. Pass at least one source." }
            return MediaRequest(Plan(Kind.Share, sources = sources.toList()))
        }

        /** Shows [source] in another app, read-only. */
        @JvmStatic
        public fun open(source: MediaSource): MediaRequest = MediaRequest(Plan(Kind.Open, sources = listOf(source)))

        /**
         * Hands an APK to the installer. Declare `REQUEST_INSTALL_PACKAGES`. Android 11 restarts the app when that is
         * granted, so use [registerForMedia], with which the request goes on afterwards.
         */
        @JvmStatic
        public fun install(apk: MediaSource): MediaRequest = MediaRequest(Plan(Kind.Install, sources = listOf(apk)))

        private fun pick(kind: Kind, types: List<String>, max: Int): MediaRequest {
            require(max >= 1) { "The maximum is $max. Pass 1 or more." }
            return MediaRequest(Plan(kind, types = types, max = max))
        }
    }
}

/** Where to save. Later releases may add places. */
public enum class Place {
    /** The app's own storage, until it deletes the file with `ContentResolver.delete`. */
    Private,

    /** The gallery, for images. */
    Pictures,

    /** The gallery, for videos. */
    Movies,

    /** The music folder, for audio. */
    Music,

    /** The downloads folder, for anything. */
    Downloads,

    /** Wherever the user chooses. */
    UserChoice,
}
