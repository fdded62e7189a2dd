### 定义各随机源的一节。

generators-heading = 发生器
generators-heading-data = 数据
generators-table = { $table } 列出各随机源及其参数和种子。
generators-table-data = { $table } 列出各随机源。
generators-values = 每个随机源或者给出小于其值域大小 $M$ 的整数 $y$，代表均匀随机数 $u = y/M$，或者直接给出 [0, 1) 中的浮点数 $u$。
generators-period = 周期是指随机源每隔多少个数值便重复一次。

generators-caption = 各随机源。
generators-tail = 前周期是指从种子到进入循环所经过的步数。
generators-views = 对于
    { $names }，所列周期是状态的周期，数值可能更早重复。

generators-known = *已知缺陷*：{ $faults }。
generators-used = 使用了 { $read } 个数值。
generators-used-of = 使用了其 { $all } 个数值中的 { $read } 个。
