<?xml version="1.0" encoding="UTF-8"?>
<catalog shop="Fern &amp; Flint" updated="2026-03-02">
  <product sku="0142">
    <name>Enamel mug</name>
    <price currency="EUR">12.50</price>
    <colors>
      <color>moss</color>
      <color>cream</color>
    </colors>
    <stock>240</stock>
  </product>
  <product sku="0377">
    <name><![CDATA[Flint & steel, 4"]]></name>
    <price currency="EUR">18.00</price>
    <colors>
      <color>black</color>
    </colors>
    <stock>61</stock>
  </product>
  <product sku="0518">
    <name>Wool blanket</name>
    <price currency="GBP">89.00</price>
    <colors>
      <color>rust</color>
      <color>slate</color>
      <color>oat</color>
    </colors>
  </product>
  <product sku="0733">
    <name>Caf&#233; kettle</name>
    <price currency="EUR">42.90</price>
    <colors>
      <color>copper</color>
    </colors>
    <stock>18</stock>
  </product>
  <product sku="0904">
    <name>Storm lantern</name>
    <price currency="USD">34.00</price>
    <colors>
      <color>red</color>
      <color>zinc</color>
    </colors>
    <stock>0</stock>
  </product>
  <product sku="1120">
    <name>Canvas pack, 28 l</name>
    <price currency="EUR">115.00</price>
    <colors>
      <color>olive</color>
    </colors>
    <stock>7</stock>
  </product>
</catalog>
