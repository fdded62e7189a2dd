### 单个随机源的报告的开头。

source-heading = 主要发现

source-fails-uniform = *{ $name }
    未通过检验*。{ $applied } 项检验中有 { $count } 项拒绝了其数值相互独立且均匀分布的假设：{ $tests }。
source-fails-law = *{ $name }
    未通过检验*。{ $applied } 项检验中有 { $count } 项拒绝了其数值相互独立且服从分布 { $law } 的假设：{ $tests }。
source-fails-rows = *{ $name }
    未通过检验*。{ $applied } 项检验中有 { $count } 项拒绝了其各行相互独立且服从分布 { $law } 的假设：{ $tests }。
source-passes-uniform = *{ $name }
    未被拒绝*：对其数值相互独立且均匀分布的假设，共做了 { $applied } 项检验。
source-passes-law = *{ $name }
    未被拒绝*：对其数值相互独立且服从分布 { $law } 的假设，共做了 { $applied } 项检验。
source-passes-rows = *{ $name }
    未被拒绝*：对其各行相互独立且服从分布 { $law } 的假设，共做了 { $applied } 项检验。
source-no-proof = 这并不能证明随机性，更不能证明保密性。
source-no-test = 没有适用于
    { $name }
    的检验。

source-only-passed = 只有
    { $tests }
    未发现问题。
source-suspects = { $tests }
    的结果可疑，不过随机情形下每一百项结果中也约有一项如此；换用新的数据即可分辨。
source-skipped = { $tests }
    不适用，原因见结果下方的注释。
source-added = 所做的检验中有 { $count } 项是因数据量足够而追加到套件中的。
source-added-words = 所做的检验中有 { $count } 项是因数据量足够而追加到套件中的，有些把数据按 { $formats } 格式的字读取。
source-added-results = 它们的全部结果见 `second_level.csv`。
source-added-results-shown = 它们的全部结果见 `second_level.csv`；若有未通过的，本文列出未通过最多的一组。
source-added-search = 所做的检验中有一项是成因搜索，一旦确认某个成因，即判随机源未通过。

source-read-as = *数据*读取为
    { $readings }。
source-took-from-pipe = 检验使用了前 { $read } 个数值，管道中的其余数据未读取。
source-took-part = 检验使用了其 { $length } 个数值中的 { $read } 个，对其余数值不作任何结论。
source-took-all = 检验使用了其全部 { $length } 个数值。
source-tested = *检验对象*：{ $definition }。
source-range = 其值域为
    { $range }。
source-range-and-period = 其值域为
    { $range }，周期为
    { $period }。
source-took-first = 检验使用了其前 { $read } 个数值。
