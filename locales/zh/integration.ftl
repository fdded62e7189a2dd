### 蒙特卡罗积分。

integration-wrong = 取 { $points } 个点时，{ $names }
    的积分结果无疑是错误的。
integration-none-wrong = 取 { $points } 个点时，没有哪个发生器的积分结果可以断定是错误的。

integration-cite-estimates = { $exhibit } 列出各估计值及其误差。
integration-cite-hits = { $exhibit } 显示各点的落点。
integration-cite-error = { $exhibit } 显示误差随点数增加的变化。

integration-caption-halves = 由 { $points } 个点得到的估计值及其标准误和相对误差，$x$ 取自前一半数值，$y$ 取自后一半。
integration-caption-pairs = 由 { $points } 个点得到的估计值及其标准误和相对误差，每个点由相继的两个数值构成。
integration-verdict = 判定依据的是命中次数的精确二项分布。
integration-caption-hits = 前 { $points } 个点；深色为落在 { $curve } 下方的命中点。
integration-caption-error = { $curve } 的相对误差随点数增加的变化（实线），以及标准误 { $error }（虚线）。曲线趋于平坦，说明增加点数已不再带来新信息。
