package dev.latchkey.internal

import dev.latchkey.AccessRequest
import dev.latchkey.AccessStatus
import dev.latchkey.Ending
import dev.latchkey.ImplementingLatchkey
import dev.latchkey.Latchkey
import dev.latchkey.Mistake
import dev.latchkey.Outcome
import dev.latchkey.Permission
import dev.latchkey.Requirement
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.Request
import dev.latchkey.internal.ffi.Whom
import kotlinx.coroutines.suspendCancellableCoroutine
import kotlin.coroutines.resume

@OptIn(ImplementingLatchkey::class)
internal class RealLatchkey(val driver: Driver) : Latchkey {
    private val checker = driver.checker

    override fun isGranted(requirement: Requirement): Boolean =
        checker.isGranted(requirement.name).also { if (!it) driver.warmUp() }

    override fun status(requirement: Requirement): AccessStatus {
        val status = checker.status(requirement.name)
        if (status != AccessStatus.Askable) return status
        val core = driver.core ?: return status.also { driver.warmUp() }
        val names = checker.need(requirement.name)?.let { it.limited + it.names }.orEmpty()
        return core.status(requirement.name.wellFormed(), names.map { checker.read(it.wellFormed(), null) }).toPublic()
    }

    override fun isSatisfied(request: AccessRequest): Boolean =
        checker.outcome(resolve(request), Ending.Completed, null).isSatisfied

    override suspend fun request(request: AccessRequest, payload: String?): Outcome {
        val resolved = resolve(request)
        return checker.outcomeIfHeld(resolved, payload) ?: suspendCancellableCoroutine { continuation ->
            val caller = driver.submit(request, resolved, payload, null, continuation::resume)
            continuation.invokeOnCancellation { driver.send(Input.Cancel(Whom.OneCaller(caller), null)) }
        }
    }

    override fun isInProgress(request: AccessRequest): Boolean = driver.isOpen(Whom.CallersOfRequest(resolve(request)))

    override fun cancel(request: AccessRequest, payload: String?) =
        driver.send(Input.Cancel(Whom.CallersOfRequest(resolve(request)), payload?.wellFormed()))

    override fun giveBack(vararg permissions: Permission): Boolean {
        val device = driver.platform.device
        val names = permissions.mapNotNull { checker.need(it.name) }.flatMap { it.limited + it.names }.distinct()
        val held = names.filter { !isSwitch(it) && checker.isHeld(it) }
        return held.isNotEmpty() && device.revokeOnKill(held)
    }

    override fun audit(request: AccessRequest): List<Mistake> =
        audit(driver.platform, request.toCore(driver.platform.configuration, testsPredicates = false))

    fun resolve(request: AccessRequest): Request = request.toCore(driver.platform.configuration)
}
