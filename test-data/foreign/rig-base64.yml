%YAML:1.0
---
K1: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: !!binary |
      MWQgICAgICAgICAgICAgICAgICAgICAgAAAAAABAf0AAAAAAAAAAAAAAAAAAAHRA
      AAAAAAAAAAAAAAAAAEB/QAAAAAAAAG5AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/
D1: !!opencv-matrix
   rows: 1
   cols: 5
   dt: d
   data: !!binary |
      MWQgICAgICAgICAgICAgICAgICAgICAgmpmZmZmZub97FK5H4XqUPwAAAAAAAAAA
      AAAAAAAAAAAAAAAAAAAAAA==
K2: !!opencv-matrix
   rows: 3
   cols: 3
   dt: f
   data: !!binary |
      MWYgICAgICAgICAgICAgICAgICAgICAgAAD/QwAAAAAAAKFDAAAAAAAA/0MAAG5D
      AAAAAAAAAAAAAIA/
D2: !!opencv-matrix
   rows: 1
   cols: 5
   dt: d
   data: !!binary |
      MWQgICAgICAgICAgICAgICAgICAgICAgmpmZmZmZyb97FK5H4XqUPwAAAAAAAAAA
      AAAAAAAAAAAAAAAAAAAAAA==
R: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: !!binary |
      MWQgICAgICAgICAgICAgICAgICAgICAglo1llVz+7z8AAAAAAAAAAGdYpc2HepQ/
      AAAAAAAAAAAAAAAAAADwPwAAAAAAAAAAZ1ilzYd6lL8AAAAAAAAAAJaNZZVc/u8/
T: !!opencv-matrix
   rows: 3
   cols: 1
   dt: d
   data: !!binary |
      MWQgICAgICAgICAgICAgICAgICAgICAgAAAAAAAAWcAAAAAAAAAAAAAAAAAAAAAA
