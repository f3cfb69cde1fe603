package dev.latchkey.processor

import com.google.devtools.ksp.getDeclaredFunctions
import com.google.devtools.ksp.processing.Dependencies
import com.google.devtools.ksp.processing.Resolver
import com.google.devtools.ksp.processing.SymbolProcessor
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment
import com.google.devtools.ksp.processing.SymbolProcessorProvider
import com.google.devtools.ksp.symbol.KSAnnotated
import com.google.devtools.ksp.symbol.KSClassDeclaration
import com.google.devtools.ksp.symbol.KSFile
import com.google.devtools.ksp.symbol.KSFunctionDeclaration
import com.squareup.kotlinpoet.ksp.writeTo

/** KSP's way in. */
public class AccessProcessorProvider : SymbolProcessorProvider {
    /** The processor. */
    override fun create(environment: SymbolProcessorEnvironment): SymbolProcessor = AccessProcessor(environment)
}

private class AccessProcessor(private val environment: SymbolProcessorEnvironment) : SymbolProcessor {
    private val restorers = sortedSetOf<String>()
    private val sources = ArrayList<KSFile>()

    override fun process(resolver: Resolver): List<KSAnnotated> {
        val marked = Marker.entries.flatMap {
            resolver.getSymbolsWithAnnotation(it.qualifiedName)
        }.filterIsInstance<KSFunctionDeclaration>().distinct()
        val (members, strays) = marked.partition { it.parentDeclaration is KSClassDeclaration }
        strays.forEach { environment.logger.error("Move ${it.name} into an activity or a fragment.", it) }

        // A parameter's type may be one that another processor has yet to write.
        val deferred = ArrayList<KSAnnotated>()
        for ((owner, functions) in members.groupBy { it.parentDeclaration as KSClassDeclaration }) {
            if (functions.flatMap { it.parameters }.any { it.type.resolve().isError }) {
                deferred += functions
                continue
            }
            val guarded =
                ClassReader(owner, resolver, environment.logger).read(owner.getDeclaredFunctions().toList()) ?: continue
            val writer = WrapperWriter(guarded)
            writer.file().writeTo(environment.codeGenerator, aggregating = false, listOfNotNull(owner.containingFile))
            restorers += writer.restorer.canonicalName
            sources += listOfNotNull(owner.containingFile)
        }
        return deferred
    }

    override fun finish() {
        if (restorers.isEmpty()) return
        val dependencies = Dependencies(aggregating = true, *sources.toTypedArray())
        environment.codeGenerator.createNewFileByPath(
            dependencies,
            "META-INF/services/$RUNTIME.Restorer",
            "",
        ).bufferedWriter().use { list ->
            restorers.forEach(list::appendLine)
        }
    }
}
