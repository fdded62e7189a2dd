### “结果”一节的开头：全部判定的汇总表。

results-heading = 结果
results-matrix = { $table } 汇总了全部判定，随机源按未通过的检验所占比例排序。
results-tally = 在各项检验中均未被拒绝的随机源共有 { $results } 项结果，其中{ $suspects ->
        [0] 没有可疑的
       *[other] 有 { $suspects } 项可疑
    }；单凭偶然性，预期有 { $expected } 项可疑。
results-causes = 每次未通过的成因都只从数值本身寻找，不借助发生器的公式。一个递推式若能预测推导时未用到的数值，即视为得到确认；一项偏倚若其 $p$ 值经针对整个搜索的校正后仍低于 { $level }，也视为得到确认。

results-caption = 全部判定：✓ 未拒绝，? 可疑，✗ 未通过，– 不适用。
results-blanks = 空白表示未运行，不算通过。
results-failed = “未通过”一栏中，每项检验无论在几种数据量下运行，都只计一次。
