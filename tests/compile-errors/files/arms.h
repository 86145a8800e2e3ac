#ifdef BOLD
byte bell[8] = {4, 14, 31, 31, 31, 0, 4, 0};
#else
byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};
#endif
