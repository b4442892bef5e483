<h2>Well ${well}</h2>
<p class="quiet">Pool <bdi>${name}</bdi>, ${ui.count(count, "item")}</p>
<ul class="contents">
  <#list items as item><li><bdi>${item.name}</bdi><#if item.source??> <small>${item.source}</small></#if></li></#list>
  <#if count gt items?size><li class="quiet">and ${ui.n(count - items?size)} more</li></#if>
</ul>
