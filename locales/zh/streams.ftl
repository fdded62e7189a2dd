### 多条随机数流是否相互独立。

streams-pass = 没有任何检验发现
    { $name }
    的 { $count } 条流之间存在相依性。
streams-fail-together = { $name }
    的 { $count } 条流逐条检验时均通过，合在一起则未通过。
streams-fail-both = { $name }
    的 { $count } 条流合在一起未通过检验，而且第 { $stream } 号流单独也未通过 { $test } 检验。
streams-fail-alone = 没有任何检验发现
    { $name }
    的 { $count } 条流之间存在相依性，但第 { $stream } 号流单独未通过 { $test } 检验。

streams-fail-interleaved = 各流交织后未通过 { $test } 检验。
streams-fail-first = 取各流的第 { $place } 个输出排成的序列未通过 { $test } 检验。
streams-cause-same = 第 { $first } 号流与第 { $second } 号流给出的数值相同。
streams-cause-overlap = 第 { $second } 号流就是第 { $first } 号流平移 { $shift } 个数值的结果。
streams-cause-correlated = 第 { $first } 号流与第 { $second } 号流的相关系数为 { $r }。
streams-cause-equal-bits = 第 { $first } 号流与第 { $second } 号流有 { $percent }% 的位相同，而随机情形下应为一半。
streams-cause-seed-bit = 翻转种子的第 { $bit } 位后，{ $count ->
        [1] 第一个
       *[other] 前 { $count } 个
    }数值中有 { $percent }% 的位发生改变，而本应改变一半。
streams-other-pairs = 同一项检查还发现另有 { $count } 对流存在此类问题。
streams-other-bits = 同一项检查还发现另有 { $count } 位存在此类问题。
streams-cite-table = { $table } 列出每项检查。
streams-cite-figure = { $figure } 汇总了所有两两组合。

streams-check-alone = 各流单独
streams-check-interleaved = 交织
streams-check-first-outputs = 最初的输出
streams-check-overlap = 平移副本
streams-check-correlation = 相关系数
streams-check-equal-bits = 相同的位
streams-check-seed-bits = 种子的各位
streams-worst-alone = { $test }，第 { $stream } 号流
streams-worst-first = { $test }，第 { $place } 个输出
streams-worst-no-overlap = 无
streams-worst-overlap = 第 { $first } 号与第 { $second } 号流，平移 { $shift }
streams-worst-correlation = 第 { $first } 号与第 { $second } 号流，$r$ = { $r }
streams-worst-bits = 第 { $first } 号与第 { $second } 号流，{ $percent }%
streams-worst-seed = 第 { $bit } 位使{ $count ->
        [1] 第一个
       *[other] 前 { $count } 个
    }数值改变 { $percent }%

streams-caption-varied = { $name }：{ $count } 条流，各含 { $n } 个数值，{ $key } 从 { $first } 取到 { $last }。
streams-caption-data = { $name }：{ $count } 条流，各含 { $n } 个数值。
streams-caption-reading = 流从 0 开始编号。每个 $p$ 值都已按该项检查所含的全部检验、流对或位作了校正，低于 { $level } 即为未通过。
streams-caption-pairs = 各流的所有两两组合：对角线上方为相关系数，下方为相同的位。方格颜色越深，这一对流偏离独立越远；最深者为未通过。
