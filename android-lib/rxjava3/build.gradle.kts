import org.jetbrains.kotlin.gradle.dsl.KotlinVersion

plugins {
    alias(libs.plugins.android.library)
}

description = "Latchkey for RxJava 3"

android {
    namespace = "dev.latchkey.rxjava3"
    compileSdk = 36
    defaultConfig {
        minSdk = 24
    }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_11
        targetCompatibility = JavaVersion.VERSION_11
    }
    testOptions.unitTests.isIncludeAndroidResources = true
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
    api(libs.rxjava)

    testImplementation(project(":latchkey-testing"))
}
