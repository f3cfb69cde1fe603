import org.jetbrains.kotlin.gradle.dsl.KotlinVersion

plugins {
    alias(libs.plugins.android.library)
    alias(libs.plugins.ksp)
}

description = "Annotations that ask for access before a method runs"

android {
    namespace = "dev.latchkey.annotations"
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
    implementation(libs.androidx.activity)
    implementation(libs.androidx.fragment)
    implementation(libs.androidx.startup)

    testImplementation(project(":latchkey-testing"))
    testImplementation(libs.robolectric)
    testImplementation(project(":latchkey-processor"))
    testImplementation(libs.ksp.config)
    testImplementation(libs.ksp.engine)
    kspTest(project(":latchkey-processor"))
}
