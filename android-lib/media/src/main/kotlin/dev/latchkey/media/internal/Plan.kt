package dev.latchkey.media.internal

import dev.latchkey.media.MediaFailure
import dev.latchkey.media.MediaResult
import dev.latchkey.media.MediaSource
import dev.latchkey.media.Place

/** What a request says. */
internal class Plan(
    val kind: Kind,
    val place: Place = Place.Private,
    val folder: String? = null,
    val types: List<String> = emptyList(),
    val max: Int = 1,
    val sources: List<MediaSource> = emptyList(),
) {
    /** Saved by name. */
    enum class Kind { TakePhoto, RecordVideo, PickVisual, PickDocuments, PickFolder, Save, Share, Open, Install }
}

/** Ends a job early. */
internal class Stop(val result: MediaResult) : Exception() {
    constructor(reason: MediaFailure, cause: Throwable? = null) : this(MediaResult.Failed(reason, cause))
}

internal suspend fun Errand.carryOut(): MediaResult = try {
    when (plan.kind) {
        Plan.Kind.TakePhoto -> takePhoto()
        Plan.Kind.RecordVideo -> recordVideo()
        Plan.Kind.PickVisual -> pickVisual()
        Plan.Kind.PickDocuments -> pickDocuments()
        Plan.Kind.PickFolder -> pickFolder()
        Plan.Kind.Save -> save()
        Plan.Kind.Share -> share()
        Plan.Kind.Open -> open()
        Plan.Kind.Install -> install()
    }
} catch (stop: Stop) {
    stop.result
}
