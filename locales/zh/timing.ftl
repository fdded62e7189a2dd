### 发生器的速度。

timing-summary = 样本含 { $n } 个数值时，生成一个数值所需的时间为 { $speeds }。
timing-speed = { $nanoseconds } 纳秒（{ $name }）
timing-slower = 其余 { $count } 个发生器更慢。
timing-programs = { $names }
    的时间包含启动程序、读取其最初的 256 kB 以及写出和解析其输出的时间，因此不能与内置发生器的时间相比。

timing-cite-times = { $table } 列出所用时间。
timing-cite-both = { $table } 列出所用时间，{ $figure } 显示时间随 $n$ 增长的情况。
timing-caption-times = 生成 $n$ 个数值所用的时间，单位为毫秒。
timing-caption-growth = 时间随 $n$ 的变化，采用双对数坐标。若横轴每增加一个数量级，曲线也上升一个数量级，则每个数值的用时恒定。
