### 分布未知（只检验顺序）或分布的参数由估计得到的数据。

source-fails-any = *{ $name }
    未通过检验*。{ $applied } 项检验中有 { $count } 项拒绝了其数值独立同分布（不论是何种分布）的假设：{ $tests }。
source-passes-any = *{ $name }
    未被拒绝*：对其数值独立同分布（不论是何种分布）的假设，共做了 { $applied } 项检验。
source-fails-fitted = *{ $name }
    未通过检验*。{ $applied } 项检验中有 { $count } 项拒绝了其数值相互独立且服从 { $law }（拟合最优者）所属分布族中某一分布的假设：{ $tests }。
source-passes-fitted = *{ $name }
    未被拒绝*：对其数值相互独立且服从 { $law }（拟合最优者）所属分布族中某一分布的假设，共做了 { $applied } 项检验。

own-units-estimates = 对于
    { $name }，最大似然估计为 { $estimates }。
own-units-drawn = 数据与由其自身得到的估计会拟合得过好，因此检验和理论频数所用的参数是从与数据相容的参数中随机抽取的，此处为 { $law }。这样，$p$ 值便计入了参数估计的影响。
own-units-ranks = 对
    { $name }
    不假定任何分布，而改用秩。另行生成同样多的均匀分布数值，把每个数值替换为其中秩相同的那一个，相等的值随机定序，因此检验只涉及数据的顺序。
own-units-unseen-any = 数值有 { $count } 个时，即使相邻数值的相关系数达 { $correlation }，也仍有约一半的机会通过 von Neumann 检验。
own-units-cite-order = { $figure } 显示了这一顺序。
own-units-caption-order = { $data }：按原顺序排列的秩（最小值为 0，最大值为 1），以及每个秩与下一个秩的对照。随机情形下不会出现图案。至多显示前 { $count } 个。
