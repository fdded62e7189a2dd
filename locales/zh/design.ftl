### “方法”一节的末尾：各实验的设置表。

design-opening = *实验设计*。{ $table } 给出各实验的设置及其理由。每项检验都从头读取随机源，因此增加一项检验不会改变其他任何结果。

design-caption = 实验设计：$R$ 个序列，长度各为 $n$。
design-caption-both-units = 实验设计：$R$ 个序列，各含 $n$ 个数值；注明之处以位计。
design-time = 时间指一项检验用于其全部随机源的 CPU 时间。

design-as-in = 检验同{ $section }。
design-detects = { $faults }。
design-one-sample = 每个随机源取一个样本。
design-bins = 二级检验的每个区间预期有 { $expected } 个 $p$ 值，而 Pearson 检验需要 5 个。
design-few-sequences = 序列这样少，二级检验的功效很低。
