<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.divcase.feature"><category name="divcase"/></feature>
  <category-def name="divcase" label="DivCase"/>
</site>
