### 抽样器：把均匀随机数变为目标分布的抽样值。

samplers-defined = 抽样器“*{ $name }*”的设置为：{ $description }。
samplers-defined-briefly = *{ $name }*（{ $description }）。
samplers-joined = 每个均匀随机数由
    { $name }
    的 { $count } 个数值构成。

samplers-miss = 使用
    { $sources }
    的均匀随机数时，{ $total } 个样本中有 { $count } 个不符合目标分布：{ $names }。
samplers-none-rejected = 使用
    { $sources }
    的均匀随机数时，没有任何检验拒绝
    { $names }。
samplers-none-of-many-rejected = 使用
    { $sources }
    的均匀随机数时，{ $count } 个抽样器均未被任何检验拒绝。

samplers-cite-fits = { $exhibit } 列出各 $p$ 值。
samplers-cite-costs = { $exhibit } 将每次抽样的开销与理论值作了对比。
samplers-cite-covariances = { $exhibit } 核对协方差。
samplers-cite-histogram = { $exhibit } 把抽样值叠画在目标分布上。
samplers-cite-qq = { $exhibit } 比较分位数。
samplers-cite-scatter = { $exhibit } 在平面上画出抽样值。
samplers-cite-timings = { $exhibit } 给出每次抽样所用的时间，测量方法完全相同。

samplers-caption-fits = 拟合优度，取 $R$ = { $replicates } 个序列，各含 $n$ = { $n } 个抽样值：首个序列的 $p$ 值，以及教科书式和校准的二级检验。✓ 未拒绝，? 可疑，✗ 未通过。
samplers-caption-costs = 每次抽样的开销与理论期望值的对比，以比较次数或占全部候选值的比例计。
samplers-caption-covariances = 样本协方差（对各序列取平均）与给定协方差的对比；逐行列出下三角部分。
samplers-caption-histogram = 首个序列（柱形）与目标分布的密度或概率；对于向量，取第一个分量。
samplers-caption-qq = 首个序列的 Q–Q 图：好的样本贴近对角线，只在尾部远端有所偏离。
samplers-caption-scatter = 最初若干抽样值的前两个分量。若有直线或螺线，它们来自发生器，而非抽样方法。
samplers-caption-timings = 每次抽样的 CPU 时间，含发生器所用的时间。
