# JNA's AAR has no rules of its own, and its native half finds these classes and members by name.
-dontwarn java.awt.**
-keep class com.sun.jna.* { *; }

# JNA binds the core's functions by name, and lays out structures from their fields and @FieldOrder.
-keepattributes RuntimeVisibleAnnotations,AnnotationDefault,InnerClasses,EnclosingMethod,Signature
-keep,includedescriptorclasses class dev.latchkey.internal.ffi.*UniffiLib { native <methods>; }
-if class dev.latchkey.internal.ffi.** extends com.sun.jna.Structure
-keep class dev.latchkey.internal.ffi.<1> { <fields>; <init>(); }

# Android recreates this fragment by name.
-keep class dev.latchkey.internal.android.HeadlessFragment { <init>(); }

# Used only in apps that have them.
-dontwarn androidx.appcompat.R$attr
-dontwarn androidx.appcompat.app.AlertDialog*
-dontwarn androidx.fragment.app.Fragment*
-dontwarn com.google.android.material.R$attr
-dontwarn com.google.android.material.dialog.MaterialAlertDialogBuilder
