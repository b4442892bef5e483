<#macro row item><tr><td><bdi>${item.name}</bdi></td><#if item.source??><td>${item.source}</td></#if><#if item.kind??><td>${item.kind}</td></#if></tr></#macro>
<#if count??>
<div class="understood">
  <p><b>${ui.count(count, "item")}<#if pools??> in ${ui.count(pools, "pool")}</#if></b><#if kinds?has_content>, of the kinds ${kinds?join(", ")}</#if></p>
  <table>
    <thead><tr><th>Name</th><#if first[0].source??><th>Taken from</th></#if><#if first[0].kind??><th>Kind</th></#if></tr></thead>
    <#list first as item><@row item/></#list>
    <#if count gt first?size + 1><tr><td colspan="3" class="quiet">${ui.n(count - first?size - 1)} more, and last:</td></tr></#if>
    <#if last??><@row last/></#if>
  </table>
  <#list firstPools![]>
  <table id="first-pools">
    <thead><tr><th>Pool</th><th>Items</th><th>Holds</th></tr></thead>
    <#items as pool><tr><td><bdi>${pool.name}</bdi></td><td>${ui.n(pool.size)}</td><td><bdi>${pool.members}</bdi></td></tr></#items>
    <#if pools gt firstPools?size><tr><td colspan="3" class="quiet">${ui.n(pools - firstPools?size)} more</td></tr></#if>
  </table>
  </#list>
  <#list notes as note><p class="quiet">${note}</p></#list>
</div>
</#if>
