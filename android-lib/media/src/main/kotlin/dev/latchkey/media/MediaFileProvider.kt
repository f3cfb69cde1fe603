package dev.latchkey.media

import androidx.core.content.FileProvider

/** Serves this library's two folders and nothing else. As a class of its own, it cannot clash with the app's. */
public class MediaFileProvider : FileProvider()
