<#macro change name label><p class="actions"><button type="button" data-task="amend" data-with="change=${name}">${label}</button></p></#macro>
<@ui.page title="Amend" step="amend">
<@ui.answers>
<h2>Amend the experiment</h2>
<p class="quiet">Nothing is deleted, the report lists every change, and the results are decoded again.</p>
<@ui.error "general"/>
<#if it.byCommand>
<p class="note">A command tests the pools of this experiment. To change its items, start the search again.</p>
<#else>
<div class="amendments">
<fieldset>
  <legend>An item has run out</legend>
  <p class="quiet">No later pool will hold it. Its results still count.</p>
  <div class="field"><label><span>${labels.withdraw}</span><input name="withdraw" list="names"></label><@ui.error "withdraw"/></div>
  <datalist id="names"><#list names as name><option value="${name}"></option></#list></datalist>
  <@change "withdraw" "Withdraw the item"/>
</fieldset>
<fieldset>
  <legend>New items have arrived</legend>
  <p class="quiet">The next round tests what is new.</p>
  <@ui.drop name="add" words="Drop their sample sheet here"/>
  <textarea name="add-text" rows="2" aria-label="The new items, pasted" placeholder="Or paste the names, one a line."></textarea>
  <@ui.error "add"/>
  <@change "add" labels.add/>
</fieldset>
<fieldset>
  <legend>${labels.made}</legend>
  <p class="quiet">For a pool of round ${it.round} that got other items, or a pool of your own, give a line for each item that is in it.</p>
  <@ui.drop name="made" words="Drop a table of pool and item here"/>
  <textarea name="made-text" rows="2" aria-label="The pools, typed" placeholder="Or type lines such as R${it.round}-P007,aspirin"></textarea>
  <@ui.error "made"/>
  <@change "made" "Record the pools"/>
</fieldset>
<#if testedRound gt 0>
<fieldset>
  <legend>One result is wrong</legend>
  <p class="quiet">Give a well of round ${testedRound}, such as B3, or any pool’s name. For a well of another plate or round, write R1-plate-1:B3.</p>
  <div class="fields"><@ui.field "lose"/></div>
  <@change "lose" "Drop the result"/>
  <div class="fields"><@ui.field "correct"/><@ui.field name="result" label="Its result" placeholder=numbers?then("A reading", "positive or negative")/></div>
  <@change "correct" "Correct the result"/>
</fieldset>
</#if>
<#if !it.tested && it.round gt 1>
<fieldset>
  <legend>Round ${it.round} will not be made</legend>
  <p class="quiet">It is set aside, and you can plan another from the results as they are now.</p>
  <@ui.error "discard-round"/>
  <@change "discard-round" labels["discard-round"]/>
</fieldset>
</#if>
</div>
</#if>
<#list amendments>
<h2>Amendments so far</h2>
<ol id="amendments"><#items as each><li><span class="quiet">${each.date}</span> ${each.description}</li></#items></ol>
</#list>
</@ui.answers>
</@ui.page>
