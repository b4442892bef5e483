<div data-done="${done}" data-count="${count}">
  <p class="kicker"><#if name??>Item ${ui.n(done + 1)} of ${ui.n(count)}<#else>Finished</#if></p>
  <progress value="${done}" max="${count}" aria-label="Items done"></progress>
  <#if name??>
    <p class="current"><bdi>${name}</bdi></p>
    <#if withdrawn><p class="note caution">It was withdrawn after this round was planned. If you leave it out, record that under Amend.</p></#if>
    <#if newPlate><p class="note caution">Change to the next plate of items.</p></#if>
    <p>From <b>${sourceWell}</b> of <b><bdi>${sourcePlate}</bdi></b><#if assumed><small>, if your items stand in order down the columns</small></#if></p>
    <#if refusal??><p class="error">${refusal}</p></#if>
    <#list plates as plate, wells>
      <p><#if volume??><b>${volume}</b> into<#else>Into</#if> ${(wells?size == 1)?then("", "each of ")}${ui.count(wells?size, "well")} of ${plate}:</p>
      <ul class="targets"><#list wells as each><li data-pool="${each.pool}">${each.well}</li></#list></ul>
    </#list>
    <p class="quiet">${oneTip?then("Take one fresh tip for this item, and dispense from above without touching the well.", "Take a fresh tip for each well.")} <a href="${settings}">Volume and tips</a></p>
  <#else>
    <p class="current">All ${ui.count(count, "item")} are in.</p>
    <#if controls><p>Now fill the wells P with a mixture known to be positive, and N with a blank.</p></#if>
    <p><a class="button primary" href="${results}">Enter the results →</a></p>
  </#if>
</div>
