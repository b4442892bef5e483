<#assign imports = form.has("import") unknown = "I don’t know">
<@ui.page title=imports?then("Import a plan", "Plan an experiment") step="plan" script="plan">
<@ui.answers "plan">
<div class="beside">
<div>
  <fieldset>
    <#if imports>
      <legend>Which pools did the other tool make?</legend>
      <input type="hidden" name="import" value="1">
      <p class="quiet">A table of 0 and 1 with the items along one side and the pools along the other, or a list with the columns pool and item. To have pools made for you, <a href="plan">plan an experiment</a>.</p>
      <@ui.drop name="plan" words="Drop the plan here" clears="sheet role header rows"/>
      <@ui.error "file"/>
    <#else>
      <legend>What are your items?</legend>
      <p class="quiet">Compounds, strains, peptides: whatever goes into the wells. A table may also have the columns plate, well and kind. If you have pools already, <a href="plan?import=1">import them</a>.</p>
      <@ui.drop name="items" words="Drop a sample sheet here" clears="sheet role header"/>
      <@ui.error "file items"/>
      <textarea id="pasted" rows="3" aria-label="The items, pasted" placeholder="Or paste the names, one a line. Or type just how many there are, such as 96.">
${pasted}</textarea>
    </#if>
    <#assign reading = "import items plan sheet role header delimiter encoding rows kinds skip where">
    <@ui.roles "plan-roles" reading/>
    <@ui.part "items" reading true/>
    <details>
      <summary><#if imports>Rare settings<#else>What to leave out, and rare settings</#if></summary>
      <div class="fields">
        <#if imports><@ui.select "rows" {"": "Find out", "pools": "A pool", "items": "An item"}/></#if>
        <@ui.select "header" {"": "Find out", "yes": "There is one", "no": "There is none"}/>
        <@ui.fileOptions/>
        <#if !imports>
          <div class="field">
            <label><span>${labels.skip}</span><textarea name="skip" rows="2">
${form.text("skip")}</textarea></label>
            <@ui.hint "One a line, such as DMSO*. The * stands for any text."/><@ui.error "skip"/>
          </div>
          <@ui.field name="where" help="Such as Type=sample."/>
        </#if>
      </div>
    </details>
  </fieldset>

  <fieldset>
    <legend>What are you looking for?</legend>
    <@ui.choice "sought" "" unknown "The plan finds out, in a few more rounds."/>
    <@ui.choice "sought" "alone" "Items that work alone" "One of them is enough to make a well respond.">
      <@ui.field name="most-alone" label="How many, at most?" placeholder=unknown numeric=true/>
      <@ui.field name="hit-rate" label="Or about what share are hits?" placeholder=unknown unit="%" numeric=true help="For a screen with many. A guess will do."/>
    </@ui.choice>
    <@ui.choice "sought" "together" "Items that work only together" "Such as a catalyst and its activator. The items that can play one role are a set.">
      <@ui.field name="roles" label="How many must meet in a well?" value="2" numeric=true/>
      <@ui.field name="most-together" label="How many can play each role, at most?" placeholder=unknown numeric=true/>
    </@ui.choice>
    <@ui.choice "sought" "kinds" "One item of each kind, together" "Such as a metal and a ligand. Your table gives each item’s kind.">
      <@ui.field name="most-of-kind" label="How many of a kind work, at most?" placeholder=unknown numeric=true/>
      <#if imports>
        <@ui.field name="kinds" placeholder="kind"/>
        <div class="whole"><@ui.drop name="items" words="Drop the table of items and kinds here"/><@ui.error "items"/></div>
      </#if>
    </@ui.choice>
    <@ui.choice "sought" "stated" "I can give the size of each set">
      <@ui.field name="sizes" help="2,3 is one set of at most 2 items and one of at most 3. With kinds: metal=1,ligand=5."/>
      <@ui.tick "exact"/>
    </@ui.choice>
    <@ui.error "sizes exact kinds"/>
    <details>
      <summary>Could there be several separate effects, or items that block them?</summary>
      <p class="quiet">If you don’t know, leave these empty. <span class="for-calls">You can allow for them later, and keep your results.</span><span class="for-numbers">With numbers, the plan allows for any number of both, unless you say how many items work. You can change that later.</span></p>
      <div class="fields">
        <@ui.field name="causes" placeholder=unknown help="At most so many separate ways to a positive well, or “any”."/>
        <@ui.field name="inhibitors" placeholder=unknown numeric=true help="At most so many items turn their wells negative."/>
      </div>
    </details>
  </fieldset>

  <fieldset>
    <legend>How many items fit in a well?</legend>
    <@ui.choice "well" "" unknown "Wells may then hold many items. The cost shows how many; check that the assay still sees one among them."/>
    <@ui.choice "well" "limited" "There is a limit" imports?then("It applies to later rounds.", "")>
      <@ui.field name="max-pool-size" placeholder="At most" numeric=true/>
    </@ui.choice>
    <details>
      <summary>${labels.apart}</summary>
      <p class="quiet">For items that react or conflict: a table with the heads item and apart, and a row for each two that must never share a well.</p>
      <@ui.drop name="apart" words="Drop the table of pairs here"/><@ui.error "apart"/>
    </details>
  </fieldset>

  <#if !imports>
  <fieldset>
    <legend>How many rounds can you run?</legend>
    <p class="quiet">A round is pipetting and reading once. Each is planned from the results before it, so more rounds usually take fewer wells.</p>
    <div class="chips">
      <@ui.choice "rounds" "" unknown/><@ui.choice "rounds" "1" "One"/><@ui.choice "rounds" "2" "Two"/><@ui.choice "rounds" "3" "Three"/><@ui.choice "rounds" "any" "One well at a time"/>
    </div>
    <@ui.error "rounds"/>
  </fieldset>
  </#if>

  <fieldset>
    <legend>What does the assay give?</legend>
    <p class="quiet">Numbers need no threshold, and tell how strong each hit is. If you choose them, every round must be read as numbers.</p>
    <@ui.choice "signal" "" "Positive or negative, or I don’t know" "If it gives numbers after all, you can still use them."/>
    <@ui.choice "signal" "high" "Numbers that an effect raises" "Such as a yield, or fluorescence."/>
    <@ui.choice "signal" "low" "Numbers that an effect lowers" "Such as growth, when you look for what stops it."/>
    <@ui.choice "signal" "ct" "qPCR cycles"/>
    <@ui.error "signal"/>
  </fieldset>

  <fieldset class="for-calls">
    <legend>How often does the assay read a well wrong?</legend>
    <@ui.choice "assay" "" "I don’t know, or hardly ever" "The plan takes every result to be right. You can allow for errors later, and confirm the answer with a few more wells."/>
    <@ui.choice "assay" "good" "About 1 well in 100"/>
    <@ui.choice "assay" "fair" "About 1 well in 20"/>
    <@ui.choice "assay" "stated" "I know the rates">
      <@ui.field name="false-positive" placeholder="0" unit="%" numeric=true/><@ui.field name="false-negative" placeholder="0" unit="%" numeric=true/>
    </@ui.choice>
  </fieldset>

  <fieldset>
    <legend>Which plates will hold the pools?</legend>
    <div class="fields">
      <@ui.select "plate" {"96": "96 wells", "384": "384 wells", "1536": "1536 wells"}/>
      <@ui.field name="controls" placeholder="0" numeric=true help="Positive ones on each plate, and as many negative ones. They show that the assay worked, and can set a threshold."/>
      <@ui.field name="wells-per-pool" placeholder="1" numeric=true help="2 for duplicates, 3 for triplicates. They stand apart from each other."/>
    </div>
    <details>
      <summary>More choices</summary>
      <div class="fields">
        <@ui.field name="max-pools-per-item" placeholder="No limit" numeric=true help="At most, in each round."/>
        <@ui.field name="pools-per-round" placeholder="24" numeric=true help="When you don’t know what to look for. More wells save rounds."/>
        <#if !imports>
          <@ui.field name="success" placeholder="99" unit="%" numeric=true/>
          <@ui.field name="pools" placeholder="As needed" numeric=true/>
          <#assign choices = {"": "The usual one"}><#list designs as design><#assign choices += {design: design}></#list>
          <@ui.select name="design" options=choices errors=""/>
        </#if>
        <@ui.field name="seed" value=seed numeric=true help="The same seed and answers give the same pools."/>
      </div>
    </details>
  </fieldset>
</div>

<aside class="panel">
  <h2>What it takes</h2>
  <@ui.part "cost"/>
  <@ui.error "general"/>
  <div class="finish">
    <@ui.field name="name" label="Name of the experiment" value=name/>
    <button type="button" class="primary" data-task="plan" data-force="Replace the plan">${imports?then("Import the plan", "Make the plan")}</button>
  </div>
</aside>
</div>
</@ui.answers>
</@ui.page>
