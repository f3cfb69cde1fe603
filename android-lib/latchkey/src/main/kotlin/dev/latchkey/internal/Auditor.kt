package dev.latchkey.internal

import dev.latchkey.Mistake
import dev.latchkey.internal.ffi.Request
import dev.latchkey.internal.ffi.auditManifest
import java.util.concurrent.Executor

/** Tells the developer of mistakes in the manifest. It never throws at a user. */
internal class Auditor(
    private val platform: Platform,
    private val background: Executor,
    private val loader: CoreLoader,
) {
    private val audited = HashSet<List<String?>>()

    fun auditOnce(request: Request) {
        if (!platform.isDebuggable || !audited.add(request.items.map { it.requirement } + request.name)) return
        background.execute {
            try {
                audit(platform, loader.filledIn(request)).forEach {
                    platform.log(LogLevel.Error, "MANIFEST MISTAKE for $it")
                }
            } catch (failure: Exception) {
                platform.log(LogLevel.Warning, "Could not read the manifest", failure)
            }
        }
    }

    fun reportMissing(line: String) {
        val level = if (platform.isDebuggable) LogLevel.Error else LogLevel.Warning
        platform.log(level, "MANIFEST MISTAKE: a permission cannot be asked for until AndroidManifest.xml has $line")
    }
}

internal fun audit(platform: Platform, request: Request): List<Mistake> =
    auditManifest(platform.manifest(), request).map {
        it.toPublic()
    }

/** A named request with its items. For that it blocks until the policy has loaded. */
internal fun CoreLoader.filledIn(request: Request): Request {
    if (request.name == null) return request
    val resolution = await().resolve(request)
    return requireNotNull(resolution.request) { "${resolution.problem?.message}.$policyProblems" }
}
