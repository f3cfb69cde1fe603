package dev.latchkey.media

import android.net.Uri
import java.io.File
import java.io.IOException
import java.io.InputStream

/**
 * Content to save, share, open or install. A URI or a file outlives the process; bytes and streams do not.
 *
 * Any name will do: it is made safe, and cannot leave its folder. A type that is left out comes from the URI's
 * provider, or else from the name.
 */
public class MediaSource internal constructor(
    internal val uri: Uri?,
    internal val stream: Opener?,
    internal val name: String?,
    internal val type: String?,
    internal val size: Long?,
) {
    /** Opens a stream. */
    public fun interface Opener {
        /** Called once, off the main thread. The stream is closed afterwards. */
        @Throws(IOException::class)
        public fun open(): InputStream
    }

    /** The kinds of source. */
    public companion object {
        /** A `content:` or `file:` URI, such as that of a [MediaFile]. */
        @JvmStatic
        @JvmOverloads
        public fun of(uri: Uri, name: String? = null, type: String? = null): MediaSource {
            require(uri.scheme == "content" || uri.scheme == "file") {
                "$uri is neither a content: nor a file: URI. For anything else, pass a stream."
            }
            return MediaSource(uri, null, name, type, null)
        }

        /** A file. */
        @JvmStatic
        @JvmOverloads
        public fun of(file: File, name: String? = null, type: String? = null): MediaSource =
            of(Uri.fromFile(file), name, type)

        /** Bytes, which are not copied: leave them unchanged until the result. */
        @JvmStatic
        @JvmOverloads
        public fun of(bytes: ByteArray, name: String, type: String? = null): MediaSource =
            of(name, type, bytes.size.toLong(), bytes::inputStream)

        /** A stream. [size] is only for progress. */
        @JvmStatic
        @JvmOverloads
        public fun of(name: String, type: String? = null, size: Long? = null, stream: Opener): MediaSource =
            MediaSource(null, stream, name, type, size)
    }
}
