### 两个样本是否来自同一分布。

compare-verdict-fail = *{ $first }
    与
    { $second }
    有差异*：有检验拒绝了两者同分布的假设（{ $p }）。
compare-verdict-suspect = *{ $first }
    与
    { $second }
    可能有差异*：有检验给出 { $p }，但尚不足以判为未通过；换用新的数据即可分辨。
compare-verdict-pass = { $first }
    与
    { $second }
    的分布*未显示出差异*。
compare-sizes = 两个样本的容量分别为 { $first } 和 { $second }。
compare-gap = 两者的分布函数在 { $value } 处相差最大：不超过该值的数值所占比例，在
    { $first }
    中为 { $first_share }，在
    { $second }
    中为 { $second_share }。
compare-word = 两者差异最明显的类别是“{ $word }”，其比例在
    { $first }
    中为 { $first_share }，在
    { $second }
    中为 { $second_share }。
compare-unseen = 在这样的样本容量下，即使两者的分布函数相差 { $distance }，也仍有约一半的机会通过 Kolmogorov–Smirnov 检验。
compare-too-few = 样本容量过小，只有极其悬殊的差异才会被判为未通过。
compare-cite = { $table } 列出各项检验，{ $figure } 对比了两个样本。
compare-first-sample = *第一个样本*取自
    { $definition }。
compare-second-sample = *第二个样本*取自
    { $definition }。

compare-caption-tests = 两样本检验。判定以校准 $p$ 值为依据，该值在有相等的值或罕见取值时同样有效：低于 0.01 为可疑，低于 { $level } 为未通过。
compare-caption-shares = 各取值（或最常见的 50 个取值）所占的比例：深色为
    { $first }，浅色为
    { $second }。
compare-caption-functions = { $first }
    与
    { $second }
    的分布函数。旁图为两者分位数的对照；若两者同分布，各点应贴近对角线。尾部最远端未画出。
