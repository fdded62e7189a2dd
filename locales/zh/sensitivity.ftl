### 对某个参数（如种子）的许多取值运行同一组检验。

sensitivity-none = 对于
    { $parameter }
    的{ $values ->
        [1] 唯一取值
        [2] 两个取值
       *[other] 全部 { $values } 个取值
    }，{ $names }
    都没有未通过的检验。
sensitivity-some = 在
    { $parameter }
    的 { $values } 个取值中，有 { $failed } 个使
    { $names }
    { $count ->
        [1] 至少
       *[other] 各至少
    }有一项检验未通过。
sensitivity-all = 对于
    { $parameter }
    的{ $values ->
        [1] 唯一取值
        [2] 两个取值中的每一个
       *[other] {" "}{ $values } 个取值中的每一个
    }，{ $names }
    { $count ->
        [1] 都
       *[other] 各自都
    }至少有一项检验未通过。

sensitivity-figure-failures = { $figure } 显示哪些检验在哪些取值下未通过。
sensitivity-figure-verdicts = { $figure } 显示每项检验在各取值下的判定。
sensitivity-caption = { $parameter }
    各取值下的判定：深色（✗）为未通过，较浅（?）为可疑，最浅为未拒绝。
