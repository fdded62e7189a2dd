### 从随机源的数值中找到的各类成因。

cause-phrases-as-uniform = 视为 32 位均匀数值时：
cause-phrases-as-integers = 就除以 { $divisor } 即得这些浮点数的整数而言：
cause-phrases-within = 在第 { $first } 至 { $last } 号数值的范围内：
cause-phrases-reading-bytes = 数据按单个字节读取，所述位置和位均以此为准。
cause-phrases-reading-little-endian = 数据按 { $bits } 位小端序字读取，所述位置和位均以此为准。
cause-phrases-reading-big-endian = 数据按 { $bits } 位字读取（首位为最高位），所述位置和位均以此为准。

cause-phrases-one-cycle = { $in_steps ->
        [true] 从每一行到下一行的置换
       *[false] 每一行
    }都是单个轮换，因此没有元素留在原位；这正是 Sattolo 式失误，即从不让元素与自身交换（{ $p }）。
cause-phrases-any-swap = 各元素偏向某些位置，其情形恰如每个元素都与任意元素交换，而不是只与剩余元素交换（{ $p }）。
cause-phrases-riffles = { $in_steps ->
        [true] 从一行到下一行的置换
       *[false] 每行
    }平均有 { $observed } 个{ $is_inverse ->
        [true] 游程
       *[false] 上升序列
    }，而公平洗牌应有 { $expected } 个{ $riffles ->
        [0] {""}
       *[other] ；其分布与交错洗牌 { $riffles } 次的分布一致
    }（{ $p }）。
cause-phrases-repeated-rows = { $rows } 行中有 { $count } 行此前已出现过，而随机情形下应为 { $expected } 行（{ $p }）。
cause-phrases-drawn = 号码 { $item } 被抽中 { $count } 次，而随机情形下应为 { $expected } 次（{ $p }）。
cause-phrases-placed = 元素 { $item } 有 { $count } 次位于行中的第 { $place } 号位置（从 0 计起），而随机情形下应为 { $expected } 次（{ $p }）。

cause-phrases-outlier = 有一个数值为 { $number }，偏离过远，按其分布，在全部数值中连一次也不应出现（{ $p }）。
cause-phrases-outlier-at = 第 { $at } 号数值为 { $number }，偏离过远，按其分布，在全部数值中连一次也不应出现（{ $p }）。
cause-phrases-misfit = 数值不服从该分布（{ $p }）。偏离最大的是“{ $class }”这一组，其观测频数为 { $count }，而理论频数为 { $expected }。
cause-phrases-quartiles = 数值的四分位数为 { $observed }，而该分布的四分位数为 { $expected }。

cause-phrases-stuck = 从第 { $from } 号数值起，连续 { $count } 个数值都是 { $value }（{ $p }）。
cause-phrases-stuck-to-end = 从第 { $from } 号数值直到末尾，连续 { $count } 个数值都是 { $value }（{ $p }）。
cause-phrases-constant = 输出始终停留在同一个值上；此后的全部 { $confirmed } 个数值均是如此。
cause-phrases-constant-after = 经过 { $tail } 个数值后，输出停留在同一个值上；此后的全部 { $confirmed } 个数值均是如此。
cause-phrases-cycle = 输出以 { $period } 为周期重复；此后的全部 { $confirmed } 个数值均是如此。
cause-phrases-cycle-after = 经过 { $tail } 个数值后，输出以 { $period } 为周期重复；此后的全部 { $confirmed } 个数值均是如此。
cause-phrases-repeat = 从第 { $first } 号起的 { $count } 个数值自第 { $second } 号起再次出现，重复段之长远非偶然性所能解释。

cause-phrases-predicted = 据此正确预测了此后的全部 { $confirmed } 个数值
cause-phrases-predicted-within = 据此预测了此后的全部 { $confirmed } 个数值，误差不超过 { $error }
cause-phrases-congruential = 每个数值都等于{ $sum }，再对 { $m } 取模；{ $predicted }。
cause-phrases-plus = { $sum }
    加
    { $next }
cause-phrases-term-1 = { $factor ->
        [1] 前一个数值
       *[other] 前一个数值的 { $factor } 倍
    }
cause-phrases-term-2 = { $factor ->
        [1] 往前第二个数值
       *[other] 往前第二个数值的 { $factor } 倍
    }
cause-phrases-term-3 = { $factor ->
        [1] 往前第三个数值
       *[other] 往前第三个数值的 { $factor } 倍
    }
cause-phrases-float-term = 前一个数值的 { $factor } 倍
cause-phrases-lagged = 每个数值都等于往前第 { $lags } 个数值之{ $operation ->
        [sub] 差
        [mul] 积
       *[add] 和
    }对 { $m } 取模{ $has_carry ->
        [true] ，至多相差 1
       *[false] {""}
    }；{ $predicted }。
cause-phrases-lagged-xor = 每个数值都等于往前第 { $lags } 个数值的异或{ $has_carry ->
        [true] ，至多相差 1
       *[false] {""}
    }；{ $predicted }。
cause-phrases-relation = { $formula } 在模 { $m } 意义下{ $is_approximate ->
        [true] 近乎为常数
       *[false] 为常数
    }，因此
    { $tuples }；此后的全部 { $confirmed } 个数值均是如此。
cause-phrases-on-lines = 数对落在 { $count } 条直线上
cause-phrases-on-planes = 三元组落在 { $count } 个平面上
cause-phrases-on-hyperplanes = { $dimension } 元组落在 { $count } 个超平面上
cause-phrases-linear = { $step ->
        [2] 每两个数值取一个时，其第 { $bit } 位
        [4] 每四个数值取一个时，其第 { $bit } 位
       *[other] 第 { $bit } 位
    }满足 GF(2) 上的 { $degree } 阶线性递推式；{ $extent ->
        [all] { $predicted }，其余各位也都满足线性递推式
        [some] { $predicted }，且 { $all } 位中有 { $linear } 位满足线性递推式
       *[alone] { $predicted }
    }。

cause-phrases-change = 在第 { $at } 号数值附近，{ $feature ->
        [ones] 1 所占
        [bit] 第 { $bit } 位上 1 所占
        [upper] 落在分布上半部分的数值所占
        [middle] 落在值域中间一半的数值所占
       *[neighbours] 落在值域同一半的相邻数值所占
    }的比例由 { $before } 变为 { $after }{ $goes_back ->
        [true] ，到第 { $until } 号数值附近又恢复原状
       *[false] {""}
    }（{ $p }）。

cause-phrases-bit-constant = 在全部 { $count } 个数值中，第 { $bit } 位都是 { $digit }{ $others ->
        [0] {""}
       *[other] ；同样有偏倚的位还有 { $bits }
    }。
cause-phrases-bit-bias = 第 { $bit } 位为 1 的数值所占比例为 { $share }，而不是 { $expected }（{ $p }）{ $others ->
        [0] {""}
       *[other] ；同样有偏倚的位还有 { $bits }
    }。
cause-phrases-bit-period = 在 { $count } 个数值中，第 { $bit } 位始终以 { $period } 为周期重复{ $others ->
        [0] {""}
        [1] ，另有 { $others } 位以 { $longest } 为周期重复
       *[other] ，另有 { $others } 位也有周期，最长为 { $longest }
    }。

cause-phrases-cell = { $first } 至 { $last }
cause-phrases-value-bias = { $is_cell ->
        [true] 取值为 { $value } 的单元
       *[false] 取值 { $value }{" "}
    }出现了 { $count } 次，是应有次数的 { $ratio } 倍（{ $p }）{ $others ->
        [0] {""}
       *[other] ，另有 { $others } 个也有偏倚
    }。
cause-phrases-value-missing = { $is_cell ->
        [true] 取值为 { $value } 的单元
       *[false] 取值 { $value }{" "}
    }从未出现，而理论频数为 { $expected }（{ $p }）{ $others ->
        [0] {""}
       *[other] ，另有 { $others } 个也有偏倚
    }。
cause-phrases-output = 以 { $block } 个数值为一块，各块的第 { $output } 个输出{ $is_cell ->
        [true] 落入取值为 { $value } 的单元
       *[false] 等于 { $value }{" "}
    }的次数约为应有次数的 { $ratio } 倍（{ $p }）。
cause-phrases-position = 以 { $block } 个数值为一块，在各块的第 { $position } 号位置（从 0 计起）上，{ $is_cell ->
        [true] 取值为 { $value } 的单元
       *[false] 取值 { $value }{" "}
    }出现的次数是平均水平的 { $ratio } 倍（{ $p }）。
cause-phrases-pair = 相邻数对（{ $first }，{ $second }）出现的次数，是按两者各自频率推算所得的 { $ratio } 倍（{ $p }）。

cause-phrases-correlation = 相距 { $lag } 个位置的数值之间，相关系数为 { $observed }（{ $p }）{ $others ->
        [0] {""}
       *[other] ；这一现象在另外 { $others } 个滞后上也有表现
    }。
cause-phrases-echo = { $of_bits ->
        [true] 最低位
       *[false] 数值
    }与{ $lag ->
        [1] 前一个
       *[other] 往前第 { $lag } 个
    }相同的比例为 { $observed }，而随机情形下应为 { $expected }（{ $p }）{ $others ->
        [0] {""}
       *[other] ；这一现象在另外 { $others } 个滞后上也有表现
    }。

cause-phrases-class = { $class }（观测频数 { $observed }，理论频数 { $expected }）
cause-phrases-lead-classes = 在 { $test } 检验的第 { $sequence } 号序列中，统计量的 { $percent }% 来自{ $count ->
        [1] 这一组
       *[other] 以下各组
    }：{ $classes }。
cause-phrases-lead-variants = { $test } 检验中未通过的变体为
    { $variants }。
cause-phrases-lead-crowd = 没有哪个序列单独未通过 { $test } 检验，但其 { $sequences } 个 $p$ 值中有 { $count } 个落在 { $from } 与 { $to } 之间。
cause-phrases-lead-detects = { $test } 检验所针对的问题是：{ $detects }。
cause-phrases-lead-detects-in-view = { $test } 检验（{ $view }）所针对的问题是：{ $detects }。
cause-phrases-lead-statistic = 在第 { $sequence } 号序列中，其统计量为 { $statistic }，超出了公平随机源所能达到的范围（{ $p }）。
