### 多条随机数流的报告的标题、表和图。

phrase-streams-title = { $own }
    的各条随机数流
phrase-streams-check = 检查项
phrase-streams-worst = 最差情形
phrase-streams-axis = 流
phrase-streams-overlap = 重叠
