<?xml version="1.0" encoding="UTF-8"?>
<orders exported="2026-03-02">
  <order id="1001" placed="2026-02-26">
    <customer>Café Lumière</customer>
    <ship><city>Lyon</city><zip>69002</zip></ship>
    <currency>EUR</currency>
    <items>
      <item sku="TEA-01" qty="2" price="4.50"/>
      <item sku="MUG-07" qty="1" price="12.00"/>
    </items>
  </order>
  <order id="1002" placed="2026-02-27">
    <customer>Fjord &amp; Fell</customer>
    <ship><city>Oslo</city><zip>0150</zip></ship>
    <currency>NOK</currency>
    <items>
      <item sku="POT-02" qty="1" price="340.00"/>
    </items>
  </order>
  <order id="1003" placed="2026-03-01">
    <customer>Harbour Books</customer>
    <ship><city>Cork</city><zip>T12</zip></ship>
    <currency>EUR</currency>
    <items>
      <item sku="TEA-01" qty="6" price="4.50"/>
      <item sku="TIN-03" qty="2" price="3.25"/>
    </items>
    <note>Ring twice, then wait</note>
  </order>
</orders>
