package dev.latchkey.processor

import com.google.devtools.ksp.getAllSuperTypes
import com.google.devtools.ksp.symbol.ClassKind
import com.google.devtools.ksp.symbol.KSClassDeclaration
import com.google.devtools.ksp.symbol.KSType
import com.google.devtools.ksp.symbol.KSTypeAlias

private val PRIMITIVES = listOf("Boolean", "Byte", "Char", "Short", "Int", "Long", "Float", "Double")
private val PLAIN = (PRIMITIVES + PRIMITIVES.map { "${it}Array" } + "String" + "CharSequence").map { "kotlin.$it" } +
    listOf("android.os.Parcelable", "java.io.Serializable")

/** A Parcel gives these back as an `ArrayList` or a `HashMap`. */
private val CONTAINERS = listOf("List", "MutableList", "Map", "MutableMap").map { "kotlin.collections.$it" } +
    listOf("java.util.List", "java.util.ArrayList", "java.util.Map", "java.util.HashMap")

private val LOSES_SUBTYPE = CONTAINERS + "kotlin.CharSequence" + "java.lang.CharSequence"

/** Whether a Parcel can write a value of this type, and read it back as the same type. */
internal fun fitsBundle(type: KSType): Boolean {
    val declaration = type.declaration
    val name = declaration.qualifiedName?.asString()
    val elements = type.arguments.map { it.type?.resolve() }
    return when {
        declaration is KSTypeAlias -> fitsBundle(declaration.type.resolve()) &&
            elements.all { it != null && fitsBundle(it) }

        declaration !is KSClassDeclaration -> false

        name in PLAIN || declaration.classKind == ClassKind.ENUM_CLASS -> true

        // Other arrays of objects come back with a wider element type.
        name == "kotlin.Array" -> elements.singleOrNull()?.declaration?.qualifiedName?.asString() == "kotlin.String"

        else -> {
            val supertypes = declaration.getAllSuperTypes().map { it.declaration.qualifiedName?.asString() }.toList()
            val isWritable =
                name in CONTAINERS || (supertypes.any { it in PLAIN } && supertypes.none { it in LOSES_SUBTYPE })
            isWritable && elements.all { it != null && fitsBundle(it) }
        }
    }
}
