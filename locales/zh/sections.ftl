### 最短几节的用语。

abstract-label = *摘要*：
findings-heading = 主要发现
references-heading = 参考文献
