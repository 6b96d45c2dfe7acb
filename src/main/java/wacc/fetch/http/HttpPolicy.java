package wacc.fetch.http;

import java.time.Duration;
import wacc.files.Limits;
import wacc.files.yaml.Node;

/** The timeouts and limits that every request keeps. */
public record HttpPolicy(
        String userAgent,
        Duration connect,
        Duration read,
        Duration call,
        int attempts,
        Duration backoff,
        Duration longestWait,
        int failuresBeforeGivingUp,
        boolean giveUpOnTimeout,
        long replyLimit) {
    public static HttpPolicy of(Node node) {
        node.allow(
                "user_agent",
                "connect_timeout_seconds",
                "read_timeout_seconds",
                "call_timeout_seconds",
                "attempts",
                "backoff_seconds",
                "longest_wait_seconds",
                "failures_before_giving_up",
                "give_up_on_timeout",
                "reply_limit_megabytes");
        return new HttpPolicy(
                node.get("user_agent").text(),
                seconds(node.get("connect_timeout_seconds")),
                seconds(node.get("read_timeout_seconds")),
                seconds(node.get("call_timeout_seconds")),
                node.get("attempts").whole(1, 10),
                seconds(node.get("backoff_seconds")),
                seconds(node.get("longest_wait_seconds")),
                node.get("failures_before_giving_up").whole(1, 1000),
                node.flag("give_up_on_timeout"),
                node.get("reply_limit_megabytes").whole(1, 500) * Limits.MEGABYTE);
    }

    public HttpPolicy once() {
        return new HttpPolicy(
                userAgent,
                connect,
                read,
                call,
                1,
                backoff,
                longestWait,
                failuresBeforeGivingUp,
                giveUpOnTimeout,
                replyLimit);
    }

    private static Duration seconds(Node node) {
        double seconds = node.number().value();
        if (seconds < 0.001 || seconds > 3600) {
            throw node.error("settings.seconds", node.key());
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
