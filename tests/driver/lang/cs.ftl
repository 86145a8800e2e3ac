-pump = { $case ->
   *[nom] pumpa
    [acc] pumpu
  }
pump =
    .state = Čerpadlo: { $state }
start = Spustit { -pump(case: "acc") }
reload = 🔃 Načíst
file = { $type }? { $file-name }
