### 结论。

conclusions-heading = 结论
conclusions-summary = { $summary }（{ $section }）。
conclusions-by-verdict = 以下内容依据的不是显著性水平 $α$ 下的决策，而是本报告自己的判定；后者要求的证据强得多，并且把拟合过好也判为未通过。

conclusions-pass-few = { $count ->
        [1] *{ $names }
            通过了所接受的全部 { $tests } 项检验*。
       *[other] *{ $names }
            都通过了各自接受的全部 { $tests } 项检验*。
    }
conclusions-few-tests = 检验项数这样少，只能排除严重的缺陷。在正式使用{ $count ->
        [1] 它
       *[other] 其中任何一个
    }之前，应运行更大的检验套件，例如 `rnglab test` 的套件。
conclusions-choice = *根据现有证据，{ $count ->
        [1] 应选用发生器
            { $names }
       *[other] 应从发生器
            { $names }
            中选用
    }*。
conclusions-choice-tests = { $count ->
        [1] 它
       *[other] 它们各
    }接受了 { $tests } 项检验，无一未通过。其中既有针对低位的检验，也有拒绝了其他发生器单条流的每一项检验，且所用数据量至少与之相当。
conclusions-nothing-against = *本报告没有任何结果不利于
    { $names }*。
conclusions-nothing-against-tests = { $count ->
        [1] 它
       *[other] 它们各
    }接受了 { $tests } 项检验（包括针对低位的检验），无一未通过。
conclusions-no-proof = 通过检验并不构成证明：它只对一个种子以及{ $table } 所列的数据量成立。
conclusions-do-not-use = *在这组参数下，不应使用
    { $name }*。
conclusions-no-choice = *没有可以推荐的发生器*，因为每个发生器都有未通过的检验。

conclusions-restarts-fail = 用连续的种子反复重新启动时，{ $names }
    未通过检验，因此并行运行不得以这种方式设置种子。
conclusions-restarts-others-pass = 即便如此，{ $names }
    也未被拒绝。
conclusions-restarts-pass = 用连续的种子反复重新启动时，{ $names }
    同样未被拒绝。
conclusions-restarts-untried-for = 未对
    { $names }
    做这一试验。
conclusions-restarts-untried = 并行程序会用到由相近种子产生的许多条短流，这种情形未做试验。

conclusions-fails-later = { $names }
    在对比中没有未通过的检验，但数据量不断加倍、达到 { $values } 个数值时便未能通过。
conclusions-sensitive = { $names }
    在对比中没有未通过的检验，但在
    { $key }
    取某些值时未能通过。
conclusions-fails-nothing = { $names }
    在所接受的检验中无一未通过。
conclusions-doubt-theory = 但这还不足以作出推荐，因为理论上已知存在缺陷（{ $table }）。
conclusions-doubt-sat-out = 但这还不足以作出推荐，因为{ $count ->
        [1] 它
       *[other] 它们
    }没有在使其他发生器被拒绝的数据量下接受
    { $tests }。
conclusions-doubt-bits = 但这还不足以作出推荐，因为没有任何检验考察过{ $count ->
        [1] 它
       *[other] 它们
    }的二进制位。
conclusions-doubt-low-bits = 但这还不足以作出推荐，因为没有任何检验单独考察过{ $count ->
        [1] 它
       *[other] 它们
    }的低位，而低位正是许多发生器最薄弱之处。
conclusions-cleared = { $names }
    未被{ $count ->
        [1] 所
       *[other] 各自
    }接受的{ $tests ->
        [1] 唯一一项
       *[other] {" "}{ $tests } 项
    }检验拒绝，但这不能说明是否存在其他缺陷。

conclusions-faults = 发现的缺陷{ $count ->
        [1] 是
       *[other] 有
    }：{ $faults }。
conclusions-fault-cycle = { $names }
    的循环过短
conclusions-fault-lattice = { $names }
    的元组落在少数平面上
conclusions-fault-recurrence = { $names }
    的递推式可由数值推知
conclusions-fault-periodic-bits = { $names }
    的某些位按固定模式变化
conclusions-fault-linearity = { $names }
    的某些位是线性的
conclusions-fault-interruption = { $names }
    中有一段与其余部分不同
conclusions-fault-bias = { $names }
    的数值有偏倚
conclusions-fault-biased-start = { $names }
    最初的输出有偏倚
conclusions-fault-dependence = { $names }
    的数值不独立
conclusions-fault-unknown = { $names }
    存在成因不明的缺陷

conclusions-strongest = 最有用的检验是
    { $tests }：在接受检验的 { $faulty } 个有缺陷的随机源中，{ $count ->
        [1] 它
       *[other] 每项检验各
    }拒绝了 { $most } 个。
conclusions-none-enough = 可见，任何单独一项检验都是不够的。
conclusions-strongest-all = 最有用的检验是
    { $tests }：{ $count ->
        [1] 它
       *[other] 每项检验都
    }把接受检验的{ $faulty ->
        [2] 两个
       *[other] {" "}{ $faulty } 个
    }有缺陷的随机源全部拒绝。

conclusions-control-fails = 作为对照的
    { $names }
    本应始终通过，却有 { $results } 项结果未通过：相应的检验不可信。
conclusions-control-passes = 作为对照的
    { $names }
    { $results ->
        [1] 没有未通过的结果
       *[other] 共有 { $results } 项结果，无一未通过
    }。
