= Mine
Mine: {{ result("a", "randu", "monobit").p_calibrated | p }} {{ results.verdict | symbol }} {{ number("doubling/randu/fails_at") }}
