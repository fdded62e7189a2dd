### 检验演算：像教科书那样逐步完成检验，最后在显著性水平 α 下作出决策。

worked-opening = 取显著性水平 $α$ = { $alpha }，用{ $alone ->
        [true] {""}
            { $name }
            的
       *[false] 每个随机源的
    }前 { $sizes } 个{ $unit ->
        [bits] 二进制位
        [both] 数值或二进制位
       *[values] 数值
    }逐项演算各检验。
worked-decisions = { $table } 汇总了各项决策。
worked-decisions-and-nulls = { $table } 汇总了各项决策，{ $figure } 显示各统计量所处的位置。
worked-skipped = { $test }
    不适用于
    { $name }：{ $reason }。

worked-test = *{ $test }*。
worked-test-with-settings = *{ $test }* { $settings }。
worked-critical = 临界值为 { $critical }。
worked-critical-distance = 临界值为 { $critical }，折算到 $D$ 本身为 { $distance }。
worked-counts = 频数见{ $table }。

worked-gaps = { $alone ->
        [true] 对该样本
       *[false] 对于
            { $name }
    }，在 $u$ = { $at_plus } 处有 $D^+$ = { $plus }，在 $u$ = { $at_minus } 处有 $D^-$ = { $minus }，于是 { $formula }
worked-given = { $alone ->
        [true] 对该样本
       *[false] 对于
            { $name }
    }，有 { $given }，于是 { $formula }
worked-statistic = { $alone ->
        [true] 对该样本
       *[false] 对于
            { $name }
    }，算得 { $formula }

worked-decision-by-remark = 但是
    { $remark }，据此取 { $p }，故{ $rejected ->
        [true] *拒绝*
       *[false] 不拒绝
    } $H_0$。
worked-decision-by-p = 由于 { $p }，故{ $rejected ->
        [true] *拒绝*
       *[false] 不拒绝
    } $H_0$。
worked-decision-two-tails = { $rejected ->
        [true] 该值落在 ±{ $critical } 之外（{ $p }），故*拒绝* $H_0$。
       *[false] 该值落在 ±{ $critical } 之内（{ $p }），故不拒绝 $H_0$。
    }
worked-decision-one-tail = { $rejected ->
        [true] 该值不小于 { $critical }（{ $p }），故*拒绝* $H_0$。
       *[false] 该值小于 { $critical }（{ $p }），故不拒绝 $H_0$。
    }
worked-too-good = 但是*拟合过好*：独立的数值如此接近其期望值的{ $bound ->
        [true] 概率 { $chance }
       *[false] 概率为 { $chance }
    }。

worked-counts-caption = { $test }：{ $cut ->
        [true] { $classes } 个组中前 { $shown } 组的观测频数与理论频数
       *[false] 观测频数与理论频数
    }。
worked-counts-caption-even = { $test }：{ $cut ->
        [true] { $classes } 个组中前 { $shown } 组的观测频数
       *[false] 观测频数
    }；每组的理论频数均为 { $expected }。
worked-decisions-caption = $α$ = { $alpha } 时的决策，以及本报告自己的判定：✓ 未拒绝，? 可疑，✗ 未通过。
worked-decision = { $rejected ->
        [true] *拒绝*
       *[false] 不拒绝
    }
worked-nulls-caption = $H_0$ 成立时各统计量的分布，灰色为拒绝域，每个随机源对应一个标记。远在图外的标记画在边缘，并注明其值。

worked-no-verdict = *决策不等于判定*。
worked-false-rejections = 在这一水平下，即使是完美随机源，每项检验也会拒绝其 { $level }% 的样本。
worked-false-rejections-any = 在这一水平下，即使是完美随机源，每项检验也会拒绝其 { $level }% 的样本；假如各项检验相互独立，则 { $any }% 的样本会被至少一项检验拒绝。
worked-verdict = 因此，本报告自己的判定无论在哪一侧尾部，都要求强得多的证据。
worked-cleared = { $names }
    在 { $level }% 的水平下被拒绝，但并未被判定为未通过；换一个种子即可分辨这是否出于偶然。
worked-hidden = { $names }
    虽未被任何一项决策拒绝，却被判定为未通过，因为教科书方法只看一侧尾部。
worked-cycle = 拟合过好的原因正在于此：每轮循环增加的频数都相同，独立数值应有的波动便荡然无存。

worked-summary-passes = { $first ->
        [true] 在 { $level }% 的显著性水平下，
       *[false] {""}
    }{ $names }
    未被
    { $tests }
    拒绝。
worked-summary-passes-all = { $first ->
        [true] 在 { $level }% 的显著性水平下，
       *[false] {""}
    }{ $names }
    未被 { $tests } 项{ $subject ->
        [uniform] 均匀性
        [independent] 独立性
       *[other] 随机性
    }检验中的任何一项拒绝。
worked-summary-rejected = { $first ->
        [true] 在 { $level }% 的显著性水平下，
       *[false] {""}
    }{ $names }
    被
    { $tests }
    拒绝。
worked-summary-rejected-by-all = { $first ->
        [true] 在 { $level }% 的显著性水平下，
       *[false] {""}
    }{ $names }
    被全部 { $tests } 项{ $subject ->
        [uniform] 均匀性
        [independent] 独立性
       *[other] 随机性
    }检验拒绝。
worked-summary-but-too-good = 但{ $count ->
        [1] 它
       *[other] 它们
    }在
    { $tests }
    中拟合过好。
worked-summary-also-too-good = 此外，{ $count ->
        [1] 它
       *[other] 它们
    }在
    { $tests }
    中拟合过好。
