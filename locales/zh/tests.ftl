### 检验实验的证据。

tests-reject-it = { $table } 的 { $all } 项检验中有 { $failed } 项拒绝了该随机源：{ $tests }。
tests-reject-none-of = 在{ $table } 中，{ $tests ->
        [1] 该检验没有
       *[other] 没有任何检验
    }拒绝
    { $names }。
tests-reject-none = 在{ $table } 中，{ $tests ->
        [1] 该检验没有拒绝任何随机源
       *[other] 没有任何随机源被检验拒绝
    }。
tests-all-fail = 本实验中所有随机源均未通过（{ $table }）。
tests-few-pass = 本实验中只有
    { $names }
    通过（{ $table }）。
tests-some-fail = 本实验的 { $sources } 个随机源中有 { $count } 个未通过（{ $table }）。
tests-no-new-failure = 未通过的随机源都是此前已有未通过记录的。
tests-new-failures = 首次未通过的是
    { $names }。
tests-fails-all = { $names }
    在{ $tests ->
        [2] 两项
       *[other] 全部 { $tests } 项
    }检验中均未通过。
tests-fails-many = { $names }
    有 { $tests } 项检验未通过。
tests-fails = { $names }
    未通过
    { $tests }。
tests-untested = { $table } 中没有适用于
    { $names }
    的检验。

tests-false-alarms = 在
    { $tests }
    中，教科书式二级检验给出 $p$ < 0.0001，而校准的二级检验未发现问题。这就是{ $section }所说的误报：前者把并不均匀的分布当成了均匀分布。
tests-false-alarms-again = 在
    { $tests }
    中，教科书式二级检验再次出现误报。
tests-suspect = { $name }
    的
    { $test }（{ $p }）
tests-suspect-alone = { $test }（{ $p }）
tests-suspects = { $results }
    结果可疑，不过随机情形下每一百项结果中也有一项如此。
tests-suspects-strongly = { $results }
    结果可疑。这样小的值很少偶然出现，换一个种子再运行即可分辨。

tests-published = { $table } 引用的 { $count } 个 $p$ 值与本文算得的值至多相差 { $gap }。
tests-published-caption = 一级 $p$ 值与文献值的对比。
tests-shares = { $figure } 显示序列的通过比例，NIST 自己的程序也以此作为评判依据。
tests-shares-caption = 每项检验的每个变体中 $p$ ≥ 0.01 的序列所占的比例。圆点落在灰色区域内即为 NIST 的程序所接受。
tests-proportions = { $table } 统计了通过的序列个数，NIST 自己的程序也以此作为评判依据。
tests-proportions-caption = 各项检验最差的变体中 $p$ ≥ 0.01 的序列个数。NIST 的程序要求 { $sequences } 个序列中至少有 { $fewest } 个通过；† 表示个数低于相应序列总数下的最低要求，变体很多时这也会偶然发生。

tests-caption-read-as = { $title }，读法同{ $table }。
tests-caption-compact-single = { $title }：各判定所依据的校准 $p$ 值。
tests-caption-compact = { $title }：各判定所依据的二级 $p$ 值。
tests-caption-single = { $title }：统计量及其 $p$ 值，以及校准的双侧 $p$ 值和判定。
tests-caption = { $title }：首个序列的 $p$ 值，教科书式和校准的二级检验，以及判定。
tests-time = 时间为该检验的 CPU 时间，单位为秒。
tests-variants = 有多个变体时列出最差者。
tests-dagger = † 表示 $p$ ≥ 0.01 的序列少于 NIST 的程序所要求的个数。该规则的误报远多于本报告的规则，因此这样的行在此未必判为未通过。
tests-extremes = ‡ 表示判定以最极端的序列为依据，所列为该序列的概率。
tests-adapted = 对于
    { $names }，因值域较小，部分检验作了相应调整：减少单元数、拼接数值或改用离散形式。
tests-overruled = 统计量处为短横线的，表示注释中所述的某项检查已将 $p$ 置为 0。

tests-too-good = *拟合也可能过好*。
tests-too-good-evidence = 在对
    { $name }
    所做的
    { $test }
    中，{ $evidence }。
tests-too-good-evidence-alone = 在
    { $test }
    中，{ $evidence }。
tests-too-good-others = { $names }
    也因同样的原因未通过。
tests-too-good-no-merit = $p$ 值接近 1 并非优点：独立的数值总有波动，而这些数值的规则程度超出了偶然性所允许的范围。
tests-too-good-cycle = 此处的原因在于每轮循环增加的频数都相同，因此分布均匀的循环不会留下任何波动。
tests-too-good-again = { $name }
    在此拟合过好：在
    { $test }
    中，{ $evidence }。
tests-too-good-again-several = { $names }
    在此拟合过好：在对
    { $name }
    所做的
    { $test }
    中，{ $evidence }。

tests-shape-low = 堆积在 0 附近
tests-shape-high = 堆积在 1 附近
tests-shape-uneven = 分布不均
tests-contrast = { $figure } 显示了二级检验所见的情形：{ $shapes }的 $p$ 值。
tests-contrast-with-flat = { $figure } 显示了二级检验所见的情形：{ $shapes }的 $p$ 值，以及与之对照的、分布平坦而通过检验的 $p$ 值。
tests-contrast-caption = 校准的一级 $p$ 值在十个区间中的分布。未通过的结果以深色表示，被截断的柱形上标有其频数。随机情形下 99% 的柱顶落在灰色带内。

tests-bins-objection = *教科书式二级检验*对
    { $names }
    提出了异议，但问题出在该检验自身。
tests-bins-steps = 序列长 $n$ = { $n } 位时，1 的个数只能按整数变化，因此一级 $p$ 值只取少数几个值，十个区间分到的份额并不相等（{ $figure }）。
tests-bins-expected = 完美随机源的 { $sequences } 个序列中，落入各区间的期望个数为 { $least } 至 { $most } 不等，而不是每个区间都为 { $even }。
tests-bins-cleared = 按这些精确概率来检验，{ $names }
    未被拒绝。
tests-bins-caption = 柱形偏离了教科书所预期的水平线，却与精确概率相符；灰色为精确概率周围的 99% 区间带。

tests-notes = *注*：
tests-notes-of-test = { $test }：{ $notes }。
tests-note = 对于
    { $sources }，{ $remark }
tests-note-extreme = 判定以最极端的序列为依据
tests-note-forgiven = 已计入零分布的误差，该误差在超过 $R$ = { $beyond } 后便会显现
tests-note-share = { $name }（其 { $all } 个序列中的 { $some } 个）
tests-note-share-alone = （{ $all } 个序列中的 { $some } 个）
tests-note-p = { $name }（{ $p }）
tests-note-p-alone = （{ $p }）
