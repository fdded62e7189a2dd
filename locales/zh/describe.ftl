### 样本的数字特征：均值、四分位数、矩和自相关系数及其理论值。

describe-all-near = 算得的均值、矩和自相关系数与理论值的偏差均不超过 { $far } 个标准误。
describe-wrong-means = { $names }
    的均值与理论值的偏差超过 { $far } 个标准误。
describe-wrong-moments = { $names }
    { $count ->
        [1] 有
       *[other] 各有
    }某一阶矩与理论值的偏差超过 { $far } 个标准误。
describe-correlated = { $names }
    { $count ->
        [1] 有
       *[other] 各有
    }某个自相关系数与理论值的偏差超过 { $far } 个标准误。
describe-by-chance = 随机情形下，每 1000 个统计量中只有一个会偏离这么远。

describe-cite-statistics = { $table } 将各样本与理论值作了对比。
describe-cite-both = { $table } 和{ $further } 将各样本与理论值作了对比。
describe-cite-first = { $table } 列出最初的数值。
describe-cite-moments = { $figure } 显示各阶矩随样本量增大的变化。

describe-caption-first = { $count ->
        [1] 第一个数值。
       *[other] 前 { $count } 个数值。
    }
describe-caption-statistics = 各样本的统计量，下方为完美随机源的相应值。
describe-caption-further = 各样本的矩和自相关系数，下方为完美随机源的相应值。
describe-fit-statistic = 整数所用的统计量为 { $chi_square }，浮点数所用的统计量为 { $distance }。
describe-caption-moments = 各阶矩与理论值的偏差随 $n$（对数坐标）的变化，每阶矩一幅子图，每个样本一条曲线。好样本的曲线趋于 0。
describe-theory = *理论值*
