### 引言：报告的目的及简要结论。

introduction-heading = 引言

introduction-data = 本应随机的数据，其表现应当如同从相应分布中独立抽样所得。
introduction-generators = 伪随机数发生器按固定的规则算出数值，模拟却把这些数值当作来自均匀分布的独立抽样。
introduction-no-proof = 任何检验都无法证明随机源确有这样的性质，但检验可以表明它没有。
introduction-scope = 本报告考察 { $sources } 个随机源，共采用 { $tests } 项统计检验。
introduction-compares = 文中比较了它们的 $p$ 值。
introduction-compares-and-looks = 文中比较了它们的 $p$ 值，并从数值本身寻找每次未通过的成因。
introduction-looks = 文中从数值本身寻找每次未通过的成因。

introduction-rejects-many = 检验拒绝了 { $sources } 个随机源中的 { $rejected } 个。
introduction-rejects-many-and-leaves = 检验拒绝了 { $sources } 个随机源中的 { $rejected } 个，剩下
    { $names }
    可供选用。
introduction-rejects-some = 检验拒绝了
    { $rejected }，未发现
    { $others }
    有缺陷。
introduction-rejects-all = 所有随机源均被拒绝。
introduction-rejects-one = { $name }
    被拒绝。
introduction-rejects-none = 检验未发现
    { $names }
    有缺陷。
introduction-by-verdict = 这是本报告自己的双侧判定，检验演算在显著性水平 $α$ 下作出的决策可能与之不同。

introduction-definitions = 随机源的定义见{ $generators }，检验的定义见{ $methods }。
introduction-evidence = 证据见{ $results }，{ $code }给出各项结果所对应的代码。
introduction-generators-and-code = 发生器的定义见{ $generators }，{ $code }给出各项结果所对应的代码。
introduction-code = 最后，{ $code }给出各项结果所对应的代码。

introduction-part = { $title }（{ $section }）
introduction-further-parts = 结果部分还包括：{ $parts }。
introduction-studies = 模拟的质量受制于它所用的随机数，本报告从理论和计算两方面研究这些随机数。
introduction-parts = 结果部分包括：{ $parts }。
