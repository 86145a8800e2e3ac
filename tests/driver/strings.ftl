# 温度 is in no font.
volume = Głośność
cafe =
    #1 Café
