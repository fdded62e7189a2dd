### 关于一组被拒绝的随机源的段落：论断、证据、成因及其对使用者的影响。

accounts-fails-doubled = 数据量加倍足够多次后，{ $names }
    未通过检验。
accounts-fails-search = { $names }
    未通过成因搜索。
accounts-fails-only-test = { $names }
    { $count ->
        [1] 只
       *[other] 都只
    }接受了一项检验，即
    { $test }，且未通过。
accounts-fails-all-at-some-size = { $names }
    被所接受的每项检验拒绝，但有些检验仅在部分样本量下拒绝。
accounts-fails-all = { $names }
    在所接受的各项检验中均未通过。
accounts-fails-one = { $names }
    在 { $taken } 项检验中只有一项未通过，即
    { $test }。
accounts-fails-some = { $names }
    在 { $taken } 项检验中{ $count ->
        [1] 有
       *[other] 各有
    } { $failed } 项未通过。

accounts-evidence-single-too-good = 拟合好得难以用偶然性解释，{ $p }
accounts-evidence-single = 所检验的唯一序列给出 { $p }
accounts-evidence-rejected = { $share ->
        [both] 两个序列均有
        [all] 全部 { $sequences } 个序列均有
       *[some] { $sequences } 个序列中有 { $count } 个的
    } $p$ < 0.01{ $is_expected ->
        [true] ，而随机情形下应为 { $expected } 个
       *[false] {""}
    }
accounts-evidence-too-good = { $share ->
        [both] 两个序列均有
        [all] 全部 { $sequences } 个序列均有
       *[some] { $sequences } 个序列中有 { $count } 个的
    } $p$ > 0.9，而随机情形下这样的序列只占十分之一
accounts-evidence-identical = 全部 { $sequences } 个序列的统计量完全相同
accounts-evidence-extreme = { $sequences } 个序列中有一个偏离极远，其出现概率仅为 { $chance }
accounts-evidence-crowd = $p$ 值分布不均匀，{ $sequences } 个中有 { $count } 个落在 { $from } 与 { $to } 之间

accounts-in-variant = 就变体“{ $variant }”而言，{ $evidence }
accounts-in-worst-of = 未通过的变体有
    { $variants }，就其中最差者而言，{ $evidence }
accounts-in-worst = 就最差的变体而言，{ $evidence }

accounts-under = 在
    { $test }
    中（{ $table }），{ $evidence }。
accounts-under-for = 在对
    { $name }
    所做的
    { $test }
    中（{ $table }），{ $evidence }。
accounts-in-that-test = 在该检验中（{ $table }），{ $evidence }。
accounts-in-that-test-for = 在对
    { $name }
    所做的该检验中（{ $table }），{ $evidence }。
accounts-plainest = 最明显的证据来自
    { $test }（{ $table }）：{ $evidence }。

accounts-figure = { $figure }（{ $name }）
accounts-figure-pairs = { $figure }（{ $name }
    的数对）
accounts-figure-triples = { $figure }（{ $name }
    的三元组）
accounts-figure-tuples = { $figure }（{ $name }
    的 { $dimension } 元组）
accounts-no-cause = 在前 { $count } 个数值中未能确认任何成因。
accounts-cycles = 它们都会进入循环，循环长度分别为 { $figures }。
accounts-cycles-alike = 它们都会进入长度为 { $period } 的循环。
accounts-full-period = 数值本身满足模 { $m } 的满周期同余递推式，因此 { $m } 个取值在每轮循环中恰好各出现一次。
accounts-full-period-of = { $names }
    的数值满足同余递推式，且模数等于循环长度，因此小于模数的每个取值在每轮循环中恰好出现一次。
accounts-lattices = 它们的元组落在少数几个平行平面上，平面个数分别为 { $figures }。
accounts-lattices-pairs = 它们各自的数对都落在{ $count ->
        [1] 同一条直线上。
       *[other] {" "}{ $count } 条平行直线上。
    }
accounts-lattices-triples = 它们各自的三元组都落在{ $count ->
        [1] 同一个平面上。
       *[other] {" "}{ $count } 个平行平面上。
    }
accounts-lattices-tuples = 它们各自的 { $dimension } 元组都落在{ $count ->
        [1] 同一个超平面上。
       *[other] {" "}{ $count } 个平行超平面上。
    }
accounts-linear = 它们各有一个二进制位满足 GF(2) 上的线性递推式，据此可以预测该位此后的取值。
accounts-degrees = 递推式的阶数分别为 { $figures }。
accounts-degrees-alike = 递推式的阶数均为 { $degree }。
accounts-cause-in-each = 对其中每个随机源，{ $cause }
accounts-cause-in = 对于
    { $name }，{ $cause }
accounts-same-kind = { $names }
    也有同类缺陷。

accounts-turns = 一个含 { $count } 个数值的序列至少包含 { $turns } 轮完整的循环。
accounts-times-over = 各项检验读取了 { $count } 个数值，因此同样的数值会遇到约 { $times } 遍。
accounts-explains-all = 这可以解释{ $count ->
        [1] 它
       *[other] 它们
    }未通过的全部检验。
accounts-explains-some = 这可以解释为何未通过
    { $tests }；至于{ $others ->
        [1] 另一项
       *[other] 其余
    }未通过的检验，搜索未能查明成因。
accounts-explains-none = 这一缺陷确实存在，但搜索并未表明它就是
    { $test }
    所发现的缺陷。
accounts-exhausted = 此外，{ $name }
    的周期（{ $period }）小于各项检验读取的数值个数 { $count }，因此靠后的序列会重复靠前的序列。仅此一点就可能使结果变得可疑。

accounts-shows = { $figure } 显示了{ $seen }。
accounts-seen-cycle = 同样的数值一轮又一轮地重现
accounts-seen-relation = 这些平面的侧视情形，平面之间空无一点
accounts-seen-bit-period = 最低几位的变化模式
accounts-seen-bit-bias = 各位上 1 的比例
accounts-seen-linear = 线性复杂度在达到该阶数后不再增长
accounts-seen-dependence = 各滞后上的相依性
accounts-seen-counts = 有偏倚的频数与其期望值的对比
accounts-seen-stuck = 流中 1 的比例随位置的变化
accounts-seen-change = 该比例随位置的变化

accounts-consequence-cycle = 若模拟所取的数值多于一轮循环，多出的部分不会带来任何新信息。
accounts-consequence-lattice = 用{ $count ->
        [1] 它
       *[other] 它们
    }取点的模拟永远取不到平面之间的空隙。
accounts-consequence-recurrence = 因此，少数几个数值便决定了此后的全部数值，把相邻数值组合使用的模拟可能被误导。
accounts-consequence-periodic-bits = 用到这些位的程序（例如对 2 的幂取余就会用到最低几位）将得到固定的模式。
accounts-consequence-linearity = 这会影响对二进制位做线性代数运算的程序，也使保密性无从谈起。
accounts-consequence-interruption = 在查明来由之前，不应使用该位置附近的数据。
accounts-consequence-bias = 无论运行多久，依赖这些数值的估计都会保留这一偏倚。
accounts-consequence-biased-start = 若程序要做许多次短时运行，且每次都重新启动发生器，就会带上这一偏倚。
accounts-consequence-dependence = 把这些数值当作相互独立的模拟，只要运行得足够久，结果就会出现偏差。

accounts-caption = { $names }
    的缺陷：{ $legend }。
accounts-caption-panels = （{ $letters }）{ $legend }。
accounts-legend-cycle = 相继的各轮循环或每轮的开头部分，以虚线分隔
accounts-legend-relation = 沿所在平面的方向观察元组，竖线即为各平面；完美随机源不会留下空隙
accounts-legend-bit-period = 最初若干数值的最低几位，深色为 1；有规律的一行即是有周期的一位
accounts-legend-bit-bias = 各位上 1 的比例，应与虚线一致
accounts-legend-linear = 能生成某一位的最短移位寄存器的长度；完美随机源应沿虚线变化
accounts-legend-dependence = 各滞后上数值之间的相依性
accounts-legend-counts = 各取值的频数与其期望值之比；随机情形下 99% 的柱顶落在灰色区域内
accounts-legend-stuck = 流中 1 的比例随位置的变化，应保持在虚线附近
accounts-legend-change = 发生变化的比例随位置的走势，应保持在虚线附近
