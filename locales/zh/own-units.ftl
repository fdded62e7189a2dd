### 以原始单位考察数据：服从给定分布的数值、抽号或洗牌。

own-units-unseen-continuous = 数值有 { $count } 个时，即使分布函数偏差达 { $distance }，也仍有约一半的机会通过 Kolmogorov–Smirnov 检验。
own-units-unseen-discrete = 数值有 { $count } 个时，即使结果“{ $outcome }”出现的次数是应有次数的 { $ratio } 倍，其频数也只有约一半的机会被判为未通过。
own-units-unseen-draw = 抽号 { $count } 次时，即使某个号码被抽中的次数是应有次数的 { $ratio } 倍，其频数也只有约一半的机会被判为未通过。
own-units-unseen-shuffle = 洗牌 { $count } 次时，即使某个元素落在某个位置的次数是应有次数的 { $ratio } 倍，其频数也只有约一半的机会被判为未通过。
own-units-too-few-discrete = 数值只有 { $count } 个时，单个取值的偏倚再大，也不足以仅凭其频数被判为未通过。
own-units-too-few-draw = 只抽号 { $count } 次时，单个元素的偏倚再大，也不足以仅凭其频数被判为未通过。
own-units-too-few-shuffle = 只洗牌 { $count } 次时，单个元素的偏倚再大，也不足以仅凭其频数被判为未通过。
own-units-lead = *{ $name }*。

own-units-cite-figure = { $figure } 将
    { $name }
    与其分布作了对比。
own-units-cite-both = { $figure } 将
    { $name }
    与其分布作了对比，{ $table } 列出频数。

own-units-first-values = { $name }
    的前 { $count } 个数值
own-units-first-rows = { $name }
    的前 { $count } 行
own-units-caption-shuffle = { $data }：各元素排在首位的次数。
own-units-caption-draw = { $data }：各号码被抽中的次数。
own-units-caption-counts = { $data }：各组频数，两端的组包含超出其范围的所有数值。
own-units-expected = 虚线为该分布下的期望值，公平随机源约有 99% 的柱顶落在灰色区域内。
own-units-map = 旁图为各元素在各位置上的频数，白色表示比理论频数低五个标准差，深色表示高五个标准差；随机情形下不会出现图案。
own-units-quantiles = 旁图为数据分位数与理论分位数的对照，各点应贴近对角线。
own-units-caption-table = { $data }：观测频数与理论频数。
