<?xml version="1.0"?>
<opencv_storage>
<K1 type_id="opencv-matrix">
  <rows>3</rows>
  <cols>3</cols>
  <dt>d</dt>
  <data type_id="binary">
    MWQgICAgICAgICAgICAgICAgICAgICAgAAAAAABAf0AAAAAAAAAAAAAAAAAAAHRA
    AAAAAAAAAAAAAAAAAEB/QAAAAAAAAG5AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/
    </data></K1>
<D1 type_id="opencv-matrix">
  <rows>1</rows>
  <cols>5</cols>
  <dt>d</dt>
  <data type_id="binary">
    MWQgICAgICAgICAgICAgICAgICAgICAgmpmZmZmZub97FK5H4XqUPwAAAAAAAAAA
    AAAAAAAAAAAAAAAAAAAAAA==
    </data></D1>
<K2 type_id="opencv-matrix">
  <rows>3</rows>
  <cols>3</cols>
  <dt>f</dt>
  <data type_id="binary">
    MWYgICAgICAgICAgICAgICAgICAgICAgAAD/QwAAAAAAAKFDAAAAAAAA/0MAAG5D
    AAAAAAAAAAAAAIA/
    </data></K2>
<D2 type_id="opencv-matrix">
  <rows>1</rows>
  <cols>5</cols>
  <dt>d</dt>
  <data type_id="binary">
    MWQgICAgICAgICAgICAgICAgICAgICAgmpmZmZmZyb97FK5H4XqUPwAAAAAAAAAA
    AAAAAAAAAAAAAAAAAAAAAA==
    </data></D2>
<R type_id="opencv-matrix">
  <rows>3</rows>
  <cols>3</cols>
  <dt>d</dt>
  <data type_id="binary">
    MWQgICAgICAgICAgICAgICAgICAgICAglo1llVz+7z8AAAAAAAAAAGdYpc2HepQ/
    AAAAAAAAAAAAAAAAAADwPwAAAAAAAAAAZ1ilzYd6lL8AAAAAAAAAAJaNZZVc/u8/
    </data></R>
<T type_id="opencv-matrix">
  <rows>3</rows>
  <cols>1</cols>
  <dt>d</dt>
  <data type_id="binary">
    MWQgICAgICAgICAgICAgICAgICAgICAgAAAAAAAAWcAAAAAAAAAAAAAAAAAAAAAA
    </data></T>
</opencv_storage>
