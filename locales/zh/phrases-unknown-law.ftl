### 关于分布未知的数据和两个样本的用语。

phrase-taken-as-differences = 取一阶差分
phrase-fitted-to-them = 参数由数据拟合
phrase-advice-rounded-times = 若其中的数经过舍入，仅此一点就会使相邻的差分不独立。对于本应随机发生的事件，--law exponential --fit 会计入这一影响。

phrase-any-leaves-only-order = 分布指定为 any 时只能检验顺序
phrase-numbers-with-ties = 保留相等值的原始数据
phrase-variant-level = 水平
phrase-variant-spread = 离散程度

phrase-axis-place-in-data = 在数据中的位置
phrase-axis-scaled-rank = 归一化的秩
phrase-axis-next-scaled-rank = 下一个归一化的秩

phrase-comparison-of-two-samples = 两个样本的比较
phrase-head-calibrated-p-value = 校准 $p$ 值
phrase-axis-share-up-to-value = 不超过该值的比例
phrase-axis-share-of-sample = 占样本的比例
