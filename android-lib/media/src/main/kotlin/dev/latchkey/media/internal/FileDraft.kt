package dev.latchkey.media.internal

import java.io.File
import java.io.IOException
import java.io.OutputStream

private const val DRAFT_PREFIX = ".latchkey"
private const val MAX_NUMBER = 99
internal const val DAY_MS: Long = 24 * 60 * 60 * 1000L

/** A hidden file, which gets a free name when it is whole. [describe] then says what it has become. */
internal class FileDraft<T>(
    private val folder: File,
    private val name: String,
    private val describe: suspend (File) -> T,
) : Draft<T> {
    private val hidden = File(folder, DRAFT_PREFIX + stamp())
    private var published: File? = null
    private var isFolderNew = false

    override fun open(): OutputStream {
        isFolderNew = folder.mkdirs()
        // Left by a process that died.
        val stale = folder.listFiles { _, name -> name.startsWith(DRAFT_PREFIX) }.orEmpty()
        stale.filter { System.currentTimeMillis() - it.lastModified() > DAY_MS }.forEach(File::delete)
        return hidden.outputStream()
    }

    override suspend fun publish(): T {
        val numbered = (1..MAX_NUMBER).asSequence().map { " ($it)" }
        val suffixes = sequenceOf("") + numbered + generateSequence(::stamp)
        // Creating it claims the name atomically, so the rename replaces only our own empty file.
        val file = suffixes.map { File(folder, withSuffix(name, it)) }.first(File::createNewFile)
        published = file
        if (!hidden.renameTo(file)) throw IOException("Cannot rename $hidden to $file")
        return describe(file)
    }

    override fun discard() {
        hidden.delete()
        published?.delete()
        if (isFolderNew) folder.delete()
    }
}
