### `rnglab init` 所写配置文件中的标题和理由。

starter-coursework-title = 自编随机数发生器的统计检验
starter-coursework-mine = 参数取自《Numerical Recipes》，可达到满周期。
starter-coursework-library = Python 和 R 所用的发生器，用于比较。
starter-coursework-tests = 十个组的理论频数各为 1000，远大于 χ² 检验所需的 5。

starter-title = 三个发生器的统计检验
starter-subtitle = 两个经典同余发生器与一种现代设计的比较
starter-lcg = 采用 Marsaglia 的乘子，满周期。
starter-randu = 20 世纪 60 年代的标准发生器，也是最著名的失败案例。
starter-pcg32 = 一种现代发生器，种子取自其作者的演示程序。
starter-ideal = 对照：若某项检验判它未通过，则是该检验有误。
starter-basics-title = 均匀性与独立性
starter-basics = 二级检验的每个区间预期有 10 个序列，运行只需一秒。

starter-ks = 无需划分单元。
starter-triples = 4096 个单元中，每个预期约有 10 个三元组。
starter-rank = 出自 NIST 检验套件，一个序列可填满 128 个矩阵。
starter-low-pairs = 单元只反映高位，因此该检验取最低三位。

starter-label-triples = 三元组检验
starter-label-low-pairs = 低位数对检验
