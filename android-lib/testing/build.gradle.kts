import org.jetbrains.kotlin.gradle.dsl.KotlinVersion

plugins {
    alias(libs.plugins.android.library)
}

description = "A model of Android's permission rules, for unit tests"

android {
    namespace = "dev.latchkey.testing"
    compileSdk = 36
    defaultConfig {
        minSdk = 24
    }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_11
        targetCompatibility = JavaVersion.VERSION_11
    }
    sourceSets.named("main") {
        kotlin.directories += "../../target/generated/latchkey-testing/kotlin"
        resources.directories += "../../target/generated/latchkey-testing/resources"
    }
}

kotlin {
    explicitApi()
    compilerOptions {
        languageVersion = KotlinVersion.KOTLIN_2_1
        apiVersion = KotlinVersion.KOTLIN_2_1
        optIn.add("dev.latchkey.InternalLatchkeyApi")
    }
}

dependencies {
    api(project(":latchkey"))
    api(libs.coroutines.test)
    api(libs.junit)

    // Only the rule needs it, and whoever uses that has it.
    compileOnly(libs.robolectric)

    // Unlike the AAR, the jar has JNA's libraries for desktop systems.
    implementation(libs.jna)
}
