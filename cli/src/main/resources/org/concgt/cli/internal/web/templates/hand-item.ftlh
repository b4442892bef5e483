<div data-done="${done}" data-count="${count}">
  <p class="kicker"><#if item??>Item ${ui.n(done + 1)} of ${ui.n(count)}<#else>Finished</#if></p>
  <progress value="${done}" max="${count}" aria-label="Items done"></progress>
  <#if item??>
    <p class="current"><bdi>${item.name}</bdi></p>
    <#if item.source??><p>From <b>${item.source}</b></p></#if>
    <#list plates as plate, wells>
      <p>Into ${ui.count(wells?size, "well")} of ${plate}:</p>
      <ul class="targets"><#list wells as each><li data-pool="${each.pool}">${each.well}</li></#list></ul>
    </#list>
  <#else>
    <p class="current">All ${ui.count(count, "item")} are in.</p>
    <#if controls><p>Now fill the wells P with a mixture known to be positive, and N with a blank.</p></#if>
    <p><a class="button primary" href="${results}">Enter the results →</a></p>
  </#if>
</div>
