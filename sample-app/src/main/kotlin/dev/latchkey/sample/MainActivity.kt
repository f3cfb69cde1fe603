package dev.latchkey.sample

import android.os.Bundle
import android.widget.TextView
import androidx.activity.enableEdgeToEdge
import androidx.annotation.StringRes
import androidx.appcompat.app.AppCompatActivity
import androidx.lifecycle.lifecycleScope
import dev.latchkey.AccessRequest
import dev.latchkey.Latchkey
import dev.latchkey.Outcome
import dev.latchkey.Permission
import dev.latchkey.registerForRequest
import kotlinx.coroutines.launch

class MainActivity : AppCompatActivity(R.layout.activity_main) {
    // Registered as properties, these get their outcomes even after rotation or process death.
    private val scanner = registerForRequest("scan") { report(it, R.string.scan_done) }
    private val checkIn = registerForRequest("check-in") { report(it, R.string.check_in_done) }
    private val reminder = registerForRequest("remind") { report(it, R.string.remind_done) }

    private lateinit var cards: List<FeatureCard>

    override fun onCreate(savedInstanceState: Bundle?) {
        enableEdgeToEdge()
        super.onCreate(savedInstanceState)
        cards = listOf(
            FeatureCard(findViewById(R.id.scan), R.string.scan_title, R.string.scan_action, Permission.Camera, ::scan),
            FeatureCard(
                findViewById(R.id.memo),
                R.string.memo_title,
                R.string.memo_action,
                Permission.Microphone,
                ::record,
            ),
            FeatureCard(
                findViewById(R.id.check_in),
                R.string.check_in_title,
                R.string.check_in_action,
                Permission.PreciseLocation,
                ::checkIn,
            ),
            FeatureCard(
                findViewById(R.id.remind),
                R.string.remind_title,
                R.string.remind_action,
                Permission.ExactAlarms,
                ::remind,
            ),
        )
    }

    override fun onResume() {
        super.onResume()
        cards.forEach(FeatureCard::refresh)
    }

    // Named requests, with their strategies and texts, are in assets/latchkey.json.
    private fun scan() {
        scanner.launch(AccessRequest.named("scan"))
    }

    // The suspending form needs no activity, so it suits a ViewModel too.
    private fun record() {
        lifecycleScope.launch {
            val request = AccessRequest { required(Permission.Microphone, because = R.string.memo_why) }
            report(Latchkey.get(applicationContext).request(request), R.string.memo_done)
        }
    }

    // Permissions and conditions in one chain. Notifications are asked for too, but not needed.
    private fun checkIn() {
        checkIn.launch(AccessRequest.named("check-in"))
    }

    // A special access is asked for in the same way, and only on the Android versions that have it.
    private fun remind() {
        reminder.launch(AccessRequest { required(Permission.ExactAlarms, because = R.string.remind_why) })
    }

    private fun report(outcome: Outcome, @StringRes done: Int) {
        findViewById<TextView>(R.id.result).setText(if (outcome.isSatisfied) done else R.string.not_done)
        cards.forEach(FeatureCard::refresh)
    }
}
