a = b
no equals sign
